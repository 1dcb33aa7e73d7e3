// Installs and builds whatever is missing or stale. Plain JavaScript, since it runs before anything is installed.
const { execSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const run = (command) => execSync(command, { cwd: root, stdio: 'inherit' });

const stamp = join(root, 'node_modules', '.lockfile-hash');
const wanted = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

try {
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    // No dependency needs its install script, and some of those would download from outside the registry.
    run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-update-notifier');
    writeFileSync(stamp, wanted);
  }
  run('npm run --silent build');
} catch {
  // The command has said what went wrong.
  process.exitCode = 1;
}
