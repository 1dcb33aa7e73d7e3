import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get, type OutgoingHttpHeaders, type RequestListener } from 'node:http';
import { type ClientHttp2Session, connect } from 'node:http2';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { insist, MB, MEMORY_BUDGET, type Rig, withRig } from '../cache/rig';
import { grouped, megabytes, table } from '../harness/figures';
import { flagValue, QUICK } from '../harness/flags';

const WORKERS = 2;
const MISSES = QUICK ? 60 : 300;
const READERS = QUICK ? 100 : 1000;
const LENGTH = 20 * MB;
const STALL_MS = 3000;
const STREAMS_A_CONNECTION = 50;
/** How much the edge may grow beyond its memory budget. */
const ALLOWANCE = 200 * MB;
const DISK_BUDGET = 10_240 * MB;
const PATTERN = randomBytes(LENGTH + MISSES);

/** `/N` is the pattern from its Nth byte on, so that no two objects are alike at any offset. */
function bodyOf(path: string, length = LENGTH): Buffer {
  const start = Number(path.slice(1));
  return PATTERN.subarray(start, start + length);
}

function* piecesOf(body: Buffer): Iterable<Buffer> {
  for (let at = 0; at < body.length; at += MB / 4) yield body.subarray(at, at + MB / 4);
}

/** An origin that begins no answer until it has this many requests, so that they are all under way at once. */
function originFor(together: number): RequestListener {
  const held: (() => void)[] = [];
  let requests = 0;
  return ({ url = '' }, response) => {
    held.push(() => Readable.from(piecesOf(bodyOf(url))).pipe(response.writeHead(200, { 'Content-Length': LENGTH })));
    if (++requests >= together) for (const answer of held.splice(0)) answer();
  };
}

/** Resolves when the head has come, with a body that nobody reads yet. */
type Open = (path: string, headers?: OutgoingHttpHeaders) => Promise<Readable>;

function overHttp1(port: number): Open {
  return async (path, headers) =>
    (await once(get({ host: '127.0.0.1', port, path, headers, agent: false }), 'response'))[0];
}

function overHttp2(port: number, sessions: ClientHttp2Session[]): Open {
  let streams = 0;
  return async (path, headers) => {
    if (streams++ % STREAMS_A_CONNECTION === 0) sessions.push(connect(`http://127.0.0.1:${port}`));
    const stream = (sessions.at(-1) as ClientHttp2Session).request({ ...headers, ':path': path });
    await once(stream, 'response');
    return stream;
  };
}

async function isIntact(body: Readable, path: string, length = LENGTH): Promise<boolean> {
  const expected = bodyOf(path, length);
  let at = 0;
  let isSame = true;
  body.on('data', (chunk: Buffer) => {
    isSame &&= chunk.equals(expected.subarray(at, at + chunk.length));
    at += chunk.length;
  });
  const error = await new Promise((resolve) => body.on('error', resolve).on('close', resolve));
  if (isSame && at === expected.length) return true;
  console.error(
    `${path}: ${grouped(at)} bytes came, ${isSame ? 'all right' : 'some wrong'}, and then ${error ?? 'the end'}.`,
  );
  return false;
}

/** Gives whether each body was intact. */
type Load = (open: Open, rig: Rig) => Promise<boolean[]>;

const misses: Load = (open) => {
  const paths = Array.from({ length: MISSES }, (_, index) => `/${index}`);
  return Promise.all(paths.map(async (path) => isIntact(await open(path), path)));
};

/** Each asks for the file's first `length` bytes, which must be more than the protocol's buffers take from the edge. */
function stalledReaders(length: number): Load {
  return async (open, { edge, originRequests }) => {
    const download = async (): Promise<boolean> => isIntact(await overHttp1(edge.port)('/0'), '/0');
    const stall = (): Promise<Readable> => open('/0', { range: `bytes=0-${length - 1}` });
    const results = [await download()];
    const stalled: Readable[] = [];
    while (stalled.length < READERS)
      stalled.push(...(await Promise.all(Array.from({ length: STREAMS_A_CONNECTION }, stall))));
    await setTimeout(STALL_MS);
    results.push(await download(), ...(await Promise.all(stalled.map((body) => isIntact(body, '/0', length)))));
    insist(originRequests() === 1, 'the origin is asked once');
    return results;
  };
}

const STALLED = `${grouped(READERS)} stalled readers`;
const CASES = [
  { name: 'misses', title: `${MISSES} misses of ${LENGTH / MB} MB at once`, load: misses, together: MISSES },
  { name: 'stalled', title: `${STALLED}, HTTP/1.1`, load: stalledReaders(6 * MB) },
  { name: 'stalled-h2', title: `${STALLED}, HTTP/2`, load: stalledReaders(MB), isHttp2: true },
];

/** Many large misses at once, and many readers of one file who stall and later read on. */
export async function run(): Promise<void> {
  const only = flagValue('only')?.split(',');
  const rows: string[][] = [];
  for (const { title, load, together = 1, isHttp2 } of CASES.filter(({ name }) => only?.includes(name) ?? true)) {
    await withRig(WORKERS, DISK_BUDGET, originFor(together), async (rig) => {
      const { edge } = rig;
      const sessions: ClientHttp2Session[] = [];
      const idle = edge.peakResidentBytes();
      const results = await load(isHttp2 ? overHttp2(edge.port, sessions) : overHttp1(edge.port), rig);
      const growth = edge.peakResidentBytes() - idle;
      for (const session of sessions) session.destroy();
      insist(!results.includes(false), `every body is intact with ${title}`);
      insist(
        growth < MEMORY_BUDGET + ALLOWANCE,
        `the edge grows by less than its budget and ${megabytes(ALLOWANCE)} with ${title}`,
      );
      rows.push([title, megabytes(idle), megabytes(growth), megabytes(rig.diskBytes())]);
    });
  }
  console.log(`${WORKERS} workers, with a memory budget of ${megabytes(MEMORY_BUDGET)}.`);
  console.log(table(['case', 'resident at start', 'growth at the peak', 'stored on disk'], rows));
}
