import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { App, LocalBackend, TerraformStack } from 'cdktf';
import { CacheRule, ResponseHeaderRule, request, Site } from 'selvedge';
import { SelvedgeProvider } from 'selvedge/cdktf';
import { startNode } from '../../src/control/node';

// How synthesis and `terraform plan` grow with the rules of one site. It needs terraform, and dist/ to be built.

const SIZES = process.argv.includes('--quick') ? [10, 100] : [100, 1000, 10_000];
const ANY_PORT = { host: '127.0.0.1', port: 0 };

interface Figures {
  readonly rules: number;
  readonly synth: number;
  readonly 'plan, unchanged': number;
  readonly 'plan, one TTL changed': number;
}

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
  return Number(((performance.now() - start) / 1000).toFixed(2));
}

async function measure(folder: string, rules: number): Promise<Figures> {
  const cache = { memoryBytes: 2 ** 20, diskBytes: 0 };
  const dataDirectory = join(folder, 'edge');
  const node = await startNode({ dataDirectory, listen: ANY_PORT, admin: ANY_PORT, cache, log: console.error });
  const env = { PATH: process.env.PATH, HOME: folder, CHECKPOINT_DISABLE: '1' };
  const terraform = (...args: string[]): Promise<unknown> =>
    promisify(execFile)('terraform', args, {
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
    return { rules, synth, 'plan, unchanged': unchanged, 'plan, one TTL changed': changed };
  } finally {
    await node.close();
  }
}

export async function run(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'selvedge-bench-'));
  try {
    const rows: Figures[] = [];
    for (const rules of SIZES) {
      mkdirSync(join(scratch, `${rules}`));
      rows.push(await measure(join(scratch, `${rules}`), rules));
    }
    console.log('Seconds:');
    console.table(rows);
    rows.slice(1).forEach((row, index) => {
      const smaller = rows[index] as Figures;
      const ratios = (Object.keys(row) as (keyof Figures)[]).map(
        (name) => `${name} ×${(row[name] / smaller[name]).toFixed(1)}`,
      );
      console.log(`From ${smaller.rules} to ${row.rules}: ${ratios.join('; ')}`);
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
