import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const CASES = join(__dirname, 'cases');

const known = readdirSync(CASES)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -'.ts'.length))
  .sort();
const flags = process.argv.slice(2).filter((argument) => argument.startsWith('-'));
const asked = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));

/** In a process of its own, so that no case inherits another's heap or compiled code. */
function passes(name: string): boolean {
  console.log(`\n== ${name}`);
  const program = `require(${JSON.stringify(join(CASES, `${name}.ts`))}).run()`;
  const options = [...process.execArgv, '--expose-gc', '--eval', program, '--', name, ...flags];
  return spawnSync(process.execPath, options, { stdio: 'inherit' }).status === 0;
}

if (flags.includes('--help') || asked.some((name) => !known.includes(name))) {
  console.error(`Usage: npm run bench [-- [--quick] NAME...]\nNames: ${known.join(', ')}`);
  process.exitCode = flags.includes('--help') ? 0 : 2;
} else {
  const failed = (asked.length > 0 ? asked : known).filter((name) => !passes(name));
  if (failed.length > 0) {
    console.error(`Failed: ${failed.join(', ')}`);
    process.exitCode = 1;
  }
}
