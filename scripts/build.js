// Builds dist/. Types are left to `npm run typecheck`.
const { execSync } = require('node:child_process');
const { join } = require('node:path');

const STEPS = [
  'node scripts/cdktn-bindings.js',
  'node scripts/prune-dist.js',
  'npm run --silent build:console',
  'npm run --silent build:modules -- --noCheck',
  'node scripts/build-providers.js',
];

try {
  for (const step of STEPS) execSync(step, { cwd: join(__dirname, '..'), stdio: 'inherit' });
} catch {
  // The step has said what went wrong.
  process.exitCode = 1;
}
