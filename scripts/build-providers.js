// Makes the files that src/providers/bundle.ts loads. It runs after the modules are built.
const { spawnSync } = require('node:child_process');
const { rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');

const root = join(__dirname, '..');
const folder = join(root, 'dist', 'providers');

/** With no tool to serve, a provider loads all its modules and exits. What V8 has compiled by then is kept. */
function keepCompiled(tool) {
  const { script, compiled, run } = require('../dist/src/providers/bundle.js').loadBundle(tool);
  process.on('exit', () => writeFileSync(compiled, script.createCachedData()));
  run();
}

function build(tool) {
  buildSync({
    entryPoints: [join(root, 'src', 'providers', tool, 'main.ts')],
    outfile: join(folder, `${tool}.js`),
    bundle: true,
    platform: 'node',
    target: 'node20',
    // A script, unlike a module, cannot call import().
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    external: ['selvedge/package.json'],
  });
  const { stderr } = spawnSync(process.execPath, [__filename, tool], { env: {}, encoding: 'utf8' });
  if (!/^This is a (provider|plugin)/m.test(stderr)) {
    throw new Error(`The ${tool} provider does not load:\n${stderr}`);
  }
}

if (process.argv[2]) {
  keepCompiled(process.argv[2]);
} else {
  // V8 goes by its length alone to tell whether a source is the one that it compiled.
  rmSync(folder, { recursive: true, force: true });
  for (const tool of ['terraform', 'pulumi']) build(tool);
}
