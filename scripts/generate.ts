import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bindings } from './bindings';
import { configSchema } from './config-schema';
import { propsSource } from './props';
import { referencePage } from './reference';
import { ruleConstructsSource } from './rule-constructs';

// Writes every file that is made from the schemas. With --check it writes nothing, and fails if one is stale.

/** Contents by path from the project's root. */
type Files = Readonly<Record<string, string>>;

const GENERATORS: readonly (() => Files | Promise<Files>)[] = [
  () => ({ 'constructs/generated/props.ts': propsSource(), 'constructs/generated/rules.ts': ruleConstructsSource() }),
  bindings,
  () => ({ 'docs/reference.md': referencePage() }),
  () => ({ 'config.schema.json': `${JSON.stringify(configSchema(), undefined, 2)}\n` }),
];

async function generate(checkOnly: boolean): Promise<void> {
  for (const generator of GENERATORS) {
    for (const [name, content] of Object.entries(await generator())) {
      const file = join(__dirname, '..', name);
      if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
      if (checkOnly) {
        console.error(`${name} is stale. Run \`npm run generate\`.`);
        process.exitCode = 1;
      } else {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, content);
        console.error(`Wrote ${name}`);
      }
    }
  }
}

void generate(process.argv.includes('--check'));
