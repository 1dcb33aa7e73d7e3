// cdktn's bindings are cdktf's but for one import, so git has only those. Plain JavaScript, since every build runs it.
const { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

const [from, to] = ['cdktf', 'cdktn'].map((library) => join(__dirname, '..', 'constructs', library, 'generated'));
const sourcesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));

for (const name of sourcesIn(from)) {
  const file = join(to, name);
  const source = readFileSync(join(from, name), 'utf8').replace("from 'cdktf'", "from 'cdktn'");
  if (existsSync(file) && readFileSync(file, 'utf8') === source) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, source);
}
for (const name of sourcesIn(to)) if (!existsSync(join(from, name))) rmSync(join(to, name));
