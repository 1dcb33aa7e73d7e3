// npm runs this before it packs a checkout or installs one, by its path or its git URL.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');

// An installed copy has no sources, and is built.
if (existsSync(join(root, 'src'))) {
  const hasCompiler = existsSync(join(root, 'node_modules', 'typescript'));
  const command = hasCompiler ? 'npm run --silent build' : 'node scripts/setup.js';
  // What npm was told about the project that installs this one, such as its prefix, does not hold for this one.
  const { npm_config_global, npm_config_prefix, npm_config_dry_run, ...env } = process.env;
  // Standard output is npm's: `npm pack` prints the tarball's name there.
  process.exitCode = spawnSync(command, { cwd: root, env, shell: true, stdio: [0, 2, 2] }).status ?? 1;
}
