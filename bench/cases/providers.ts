import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { App, LocalBackend, TerraformStack } from 'cdktf';
import { CacheRule, ResponseHeaderRule, request, Site } from 'selvedge';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { startNode } from '../../src/node';
import { grouped, table } from '../harness/figures';
import { flagValue, QUICK } from '../harness/flags';
import { requireProgram, scratchFolder } from '../harness/processes';

// How synthesis and `terraform plan` grow with the rules of one site. It needs terraform, and dist/ to be built.

const SIZES = (flagValue('rules') ?? (QUICK ? '10,100' : '100,1000,10000')).split(',').map(Number);
const ANY_PORT = { host: '127.0.0.1', port: 0 };

const STEPS = ['synth', 'plan, no change', 'plan, one TTL changed'];

function synthesize(folder: string, rules: number, firstTtl: string): void {
  const app = new App({ outdir: folder });
  const stack = new TerraformStack(app, 'bench');
  new LocalBackend(stack, { path: join(folder, 'state.json') });
  new SelvedgeProvider(stack, 'edge');
  const site = new Site(stack, 'site', { hosts: ['bench.test'], origin: 'http://127.0.0.1:1' });
  for (let index = 0; index < rules / 2; index++) {
    const when = request.path.startsWith(`/section-${index}/`);
    new CacheRule(site, `cache-${index}`, {
      when,
      edgeTtl: index === 0 ? firstTtl : '1h',
      key: { query: { sort: true } },
    });
    new ResponseHeaderRule(site, `header-${index}`, {
      when,
      headers: [{ op: 'set', name: 'X-Section', value: `${index}` }],
    });
  }
  app.synth();
}

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The seconds of each step. */
async function measure(rules: number): Promise<number[]> {
  const folder = scratchFolder();
  const cache = { memoryBytes: 2 ** 20, diskBytes: 0 };
  const dataDirectory = join(folder, 'edge');
  const node = await startNode({ dataDirectory, listen: ANY_PORT, admin: ANY_PORT, cache, log: console.error });
  const env = { PATH: process.env.PATH, HOME: folder, CHECKPOINT_DISABLE: '1' };
  const terraform = (...args: string[]): Promise<unknown> =>
    promisify(execFile)(requireProgram('terraform'), args, {
      cwd: join(folder, 'stacks', 'bench'),
      env: { ...env, SELVEDGE_ENDPOINT: node.adminUrl, SELVEDGE_TOKEN: node.token },
      maxBuffer: 2 ** 28,
    });
  try {
    const synth = await seconds(() => synthesize(folder, rules, '1h'));
    await terraform('init');
    await terraform('apply', '-auto-approve');
    const unchanged = await seconds(() => terraform('plan', '-detailed-exitcode'));
    synthesize(folder, rules, '2h');
    const changed = await seconds(() => terraform('plan'));
    return [synth, unchanged, changed];
  } finally {
    await node.close();
  }
}

export async function run(): Promise<void> {
  const rows: string[][] = [];
  let previous: number[] = [];
  for (const rules of SIZES) {
    const figures = await measure(rules);
    const cells = figures.map((figure, step) => {
      const before = previous[step];
      return `${figure.toFixed(2)} s${before ? ` (×${(figure / before).toFixed(1)})` : ''}`;
    });
    rows.push([grouped(rules), ...cells]);
    previous = figures;
  }
  console.log(table(['rules', ...STEPS], rows));
}
