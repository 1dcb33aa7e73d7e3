// Removes what was compiled from a source that has gone: an old `a.js` would be loaded in place of a new `a/index.js`.
const { existsSync, readdirSync, rmSync } = require('node:fs');
const { join } = require('node:path');

const root = process.argv[2] ?? join(__dirname, '..');
const OUTPUT = /\.(js|d\.ts)$/;

for (const folder of ['src', 'constructs']) {
  const built = join(root, 'dist', folder);
  for (const name of existsSync(built) ? readdirSync(built, { recursive: true }) : []) {
    const source = join(root, folder, name.replace(OUTPUT, '.ts').replace(/^(console.)static/, '$1browser'));
    if (OUTPUT.test(name) && !existsSync(source)) rmSync(join(built, name));
  }
}
