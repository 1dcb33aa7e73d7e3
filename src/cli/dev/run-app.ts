import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { register as registerRequire } from 'tsx/cjs/api';
import { type App, loadApp } from '../../../constructs/testing/app';
import { EMPTY_CONFIG, withChanges } from '../../model/config';
import { UserError } from '../../model/problem';
import { exportedApp } from './exported';
import { mockPulumi } from './pulumi-mocks';
import { type Report, type Result, WITH_PULUMI } from './report';

// The process in which `selvedge dev` runs an app once, so that nothing of one save outlives it.

const [app = '', flag] = process.argv.splice(2);
const shown = relative('.', app);
const LIBRARY = /[\\/]node_modules[\\/]/;

function send(report: Report): Promise<unknown> {
  return new Promise((resolve) => process.send?.(report, resolve));
}

function needsMocks(): boolean {
  return flag !== WITH_PULUMI && Object.keys(require.cache).some((file) => /@pulumi[\\/]pulumi[\\/]/.test(file));
}

async function finish(result: Result): Promise<void> {
  const last: Result = needsMocks() ? { kind: 'pulumi' } : result;
  const files = Object.keys(require.cache).filter((file) => !LIBRARY.test(file));
  await Promise.all([...files.map((file) => send({ kind: 'file', file })), send(last)]);
  process.exit();
}

/** Of a stack trace, only the app's own lines are of use. */
function fail(error: unknown): Promise<void> {
  const { name, message = String(error), stack = message } = (error ?? {}) as Partial<Error>;
  const isExplained =
    /^(User|Config)Error$/.test(name ?? '') || (error instanceof Error && '__pulumiRunError' in error);
  const isOwn = (line: string): boolean =>
    !/^\s+at /.test(line) || !(LIBRARY.test(line) || /node:|<anonymous>\)$/.test(line) || line.includes(__dirname));
  return finish({ kind: 'error', message: isExplained ? message : stack.split('\n').filter(isOwn).join('\n') });
}

function configOf(found: App): Result {
  return { kind: 'config', ...loadApp(found) };
}

async function run(): Promise<Result> {
  const declared = flag === WITH_PULUMI ? await mockPulumi(app) : undefined;
  const { register: registerImport } = await import('tsx/esm/api');
  registerRequire();
  registerImport({
    onImport: (url) =>
      url.startsWith('file:') && !LIBRARY.test(url) && void send({ kind: 'file', file: fileURLToPath(url) }),
  });
  const namespace = await import(pathToFileURL(app).href);
  const isSynthesized = (): boolean => existsSync(join(process.env.CDKTF_OUTDIR ?? '', 'manifest.json'));
  if (needsMocks()) return { kind: 'pulumi' };
  const exported = declared || isSynthesized() ? undefined : exportedApp(shown, namespace);
  if (exported) return configOf(exported);

  // It may still be awaiting something before it declares its resources.
  if (!isSynthesized()) await once(process, 'beforeExit');
  if (isSynthesized()) return { kind: 'stacks' };
  const found = declared?.length ? withChanges(EMPTY_CONFIG, declared) : exportedApp(shown, namespace);
  if (found) return configOf(found);
  throw new UserError(
    `${shown} makes nothing for the edge. Call app.synth() with cdktf's own outdir, make an EdgeStack, or export the constructs.`,
  );
}

process.on('uncaughtException', fail);
run().then(finish, fail);
