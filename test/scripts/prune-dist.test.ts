import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../support/cleanup';

test('a build drops the output of sources that have gone, and nothing else', () => {
  const root = scratchFolder();
  const stale = ['dist/src/a.js', 'dist/src/a.d.ts', 'dist/src/console/static/old.js'];
  const kept = [
    ...['src/a/index.ts', 'dist/src/a/index.js', 'dist/src/a/index.d.ts'],
    ...['src/console/browser/main.ts', 'dist/src/console/static/main.js', 'dist/src/console/static/index.html'],
  ];
  for (const name of [...stale, ...kept]) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), '');
  }
  execFileSync(process.execPath, [join(__dirname, '../../scripts/prune-dist.js'), root]);
  expect([...stale, ...kept].filter((name) => existsSync(join(root, name)))).toEqual(kept);
});
