import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { lint } from '../../analysis';
import type { Config } from '../../model/config';
import { formatProblem, UserError } from '../../model/problem';
import { loadInput } from '../input';
import { printNote } from '../output';
import { type Report, type Result, WITH_PULUMI } from './report';

interface Loaded {
  readonly config: Config;
  readonly warnings: readonly string[];
}

const RUNNER = join(__dirname, `run-app${extname(__filename)}`);

async function loadFiles(path: string, note?: (text: string) => void): Promise<Loaded> {
  const { config, problems, place } = await loadInput([path], note);
  return { config, warnings: [...problems, ...lint(config)].map((problem) => formatProblem(problem, place)) };
}

/** A place in a file that nobody wrote, and that is gone at the next save, is left out of messages. */
async function loadStacks(outdir: string): Promise<Loaded> {
  const tidy = (text: string): string => text.replaceAll(outdir, '').replace(/\S*cdk\.tf\.json[:\d]*: /g, '');
  const { config, warnings } = await loadFiles(outdir, (text) => printNote(tidy(text))).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(tidy(error.message)) : error;
  });
  return { config, warnings: warnings.map(tidy) };
}

/** Makes a config of an app, anew each time. */
export class AppLoader {
  private usesPulumi = false;

  /** `outdir` is where cdktf may synthesize. `onFile` is told of each file that the app is made of. */
  constructor(
    private readonly app: string,
    private readonly outdir: string,
    private readonly onFile: (file: string) => void,
  ) {}

  /** Throws a UserError for whatever is wrong with the app. The app's process has ended when this settles. */
  async load(signal: AbortSignal): Promise<Loaded> {
    if (!/\.[cm]?[jt]sx?$/.test(this.app)) return loadFiles(this.app);
    await rm(this.outdir, { recursive: true, force: true });
    const result = await this.run(signal);
    if (result.kind === 'error') throw new UserError(result.message);
    if (result.kind === 'config') return result;
    if (result.kind === 'stacks') return loadStacks(this.outdir);
    this.usesPulumi = true;
    return this.load(signal);
  }

  private async run(signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    const child = fork(RUNNER, [resolve(this.app), ...(this.usesPulumi ? [WITH_PULUMI] : [])], {
      env: { ...process.env, CDKTF_OUTDIR: this.outdir, CDKTF_CONTINUE_SYNTH_ON_ERROR_ANNOTATIONS: 'true' },
      stdio: ['ignore', process.stderr, process.stderr, 'ipc'],
    });
    let result: Result | undefined;
    child.on('message', (report: Report) => {
      if (report.kind === 'file') this.onFile(report.file);
      else result ??= report;
    });
    const kill = (): boolean => child.kill('SIGKILL');
    signal.addEventListener('abort', kill);
    const [code, killedBy] = await once(child, 'close');
    signal.removeEventListener('abort', kill);
    signal.throwIfAborted();
    return result ?? { kind: 'error', message: `${this.app} ended with ${killedBy ?? code} before it made a config.` };
  }
}
