import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadInput } from '../../src/cli/input';
import { createProgram } from '../../src/cli/main';
import { scratchFolder } from '../support/cleanup';
import { ROOT, typeErrors } from '../support/typescript';
import { anchorsOf, blocksOf, commandsOf, linksOf } from './markdown';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const pagesIn = (folder) =>
  (readdirSync(join(ROOT, folder), { recursive: true }) as string[])
    .filter((file) => file.endsWith('.md') && !file.includes('node_modules'))
    .map((file) => join(folder, file));

const PAGES = ['README.md', ...pagesIn('docs'), ...pagesIn('examples')].filter((page) => existsSync(join(ROOT, page)));

function blocks(...languages: string[]) {
  const all = PAGES.flatMap((page) => blocksOf(read(page)).map((block) => ({ ...block, page })));
  const found = all.filter(({ language }) => languages.includes(language));
  expect(found).not.toEqual([]);
  return found;
}

test('every TypeScript sample compiles', () => {
  // A sample may import a block with a title, the shop example's or the starter's files, and what is beside its page.
  const modules = blocks('ts', 'typescript').map(({ page, line, title, text }) => [
    `${page}.samples/${title ?? `line-${line}.ts`}`,
    `${text}\nexport {};`,
  ]);
  const folders = [...PAGES.map((page) => `${page}.samples`), 'examples/shop', 'starter', ...PAGES.map(dirname)];
  expect(typeErrors(Object.fromEntries(modules), { rootDirs: folders.map((folder) => join(ROOT, folder)) })).toEqual(
    [],
  );
}, 180_000);

test('every YAML sample with no title is a valid config or manifest', async () => {
  const folder = scratchFolder();
  const errors: string[] = [];
  for (const { page, line, text } of blocks('yaml', 'yml').filter(({ title }) => !title)) {
    const file = join(folder, page.replaceAll('/', '-'));
    writeFileSync(file, '\n'.repeat(line) + text);
    await loadInput([file], () => {}).catch((error) => errors.push(error.message));
  }
  expect(errors).toEqual([]);
});

/** What the command line would say to these arguments, before it does anything. */
function usageError(words: string[]): string | undefined {
  const program = createProgram();
  const silent = { writeOut() {}, writeErr() {} };
  for (const command of [program, ...program.commands]) command.exitOverride().configureOutput(silent);
  for (const command of program.commands) command.action(() => {});
  try {
    program.parse(words, { from: 'user' });
    return undefined;
  } catch ({ code, exitCode, message }) {
    const isPlaceholder = code === 'commander.invalidArgument' && /argument '(\$|[A-Z]+')/.test(message);
    return exitCode === 0 || isPlaceholder ? undefined : message;
  }
}

function commandError(words: string[]): string | undefined {
  const [, script] = /^npm run (?:--?\w+ )*(\S+)/.exec(words.join(' ')) ?? [];
  if (script) return script in JSON.parse(read('package.json')).scripts ? undefined : 'no such script';
  const at = ['npx', 'node', 'exec', 'sudo'].includes(words[0]) ? 1 : 0;
  return /(^|\/)selvedge(\.js)?$/.test(words[at] ?? '') ? usageError(words.slice(at + 1)) : undefined;
}

const scriptErrors = (script) =>
  commandsOf(script).flatMap((words) =>
    [commandError(words)].filter(Boolean).map((error) => `${words.join(' ')}: ${error}`),
  );

test('every shell sample names real commands, flags and scripts', () => {
  const errors = blocks('sh', 'bash').flatMap(({ page, line, text }) =>
    scriptErrors(text).map((error) => `${page}:${line}: ${error}`),
  );
  expect(errors).toEqual([]);
});

test.each([
  'selvedge check a.yaml',
  '$ A=1 npx selvedge validate --lax a.yaml # a comment',
  "cat 'a | b' | node bin/selvedge.js export - \\\n  --format toml > out",
  'npm run --silent nothing',
])('a wrong sample is seen: %j', (script) => expect(scriptErrors(script)).toHaveLength(1));

test('every link between pages resolves', () => {
  const broken = PAGES.flatMap((page) =>
    linksOf(read(page))
      .filter((link) => {
        if (/^\w+:/.test(link)) return false;
        const [path, anchor] = decodeURI(link).split('#');
        const file = path ? join(dirname(page), path) : page;
        if (!existsSync(join(ROOT, file))) return true;
        return anchor !== undefined && file.endsWith('.md') && !anchorsOf(read(file)).includes(anchor);
      })
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
