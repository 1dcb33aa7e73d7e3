import fc from 'fast-check';
import { begin, bytesOf, drain, type File, KB, MB, onDisk, replyWith, rule, startSite, startWorkers } from './support';

const BLOCK = 512 * KB;
const VERSIONS = [1, 2, 3].map((version) => bytesOf(5 * MB + 2, version));

/** Near a block's boundary, where the faults are, or anywhere. */
const offset = fc.oneof(
  fc.tuple(fc.nat(9), fc.integer({ min: -1, max: 1 })).map(([blocks, more]) => Math.max(blocks * BLOCK + more, 0)),
  fc.nat(3 * MB),
  fc.nat(100),
);

const range = fc.oneof(
  fc.tuple(offset, offset).map(([a, b]) => `${Math.min(a, b)}-${Math.max(a, b)}`),
  offset.map((first) => `${first}-`),
  offset.map((suffix) => `-${suffix}`),
);

const faults = ['error', 'reset', 'truncate', 'change', 'resize', 'ignore', 'shift', 'private', 'chunk'] as const;

const scenario = fc.record({
  length: offset,
  mode: fc.constantFrom('follow', 'off', 'always'),
  segmentSize: fc.constantFrom('512KB', '1MB', '2MB', '4MB'),
  hasValidator: fc.boolean(),
  /** Each round's requests go together; between rounds the object may be purged. */
  rounds: fc.array(
    fc.record({
      requests: fc.array(fc.array(range, { maxLength: 3 }), { minLength: 1, maxLength: 2 }),
      purge: fc.constantFrom(undefined, undefined, 'soft', 'hard'),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  /** What befalls the origin's first requests. */
  plan: fc.oneof(fc.constant([]), fc.array(fc.option(fc.constantFrom(...faults), { freq: 2 }), { maxLength: 6 })),
});

function spansOf(ranges: string[], length: number) {
  return ranges
    .map((text) => text.split('-'))
    .map(([first, last]) =>
      first
        ? [Number(first), Math.min(last ? Number(last) + 1 : length, length)]
        : [Math.max(length - Number(last), 0), length],
    )
    .filter(([start, end]) => start < end);
}

/** The body that these headers promise, if they are right for the ranges. */
function expectedBody(status: number, headers: Record<string, unknown>, ranges: string[], bytes: Buffer) {
  if (status === 200) return bytes;
  const spans = spansOf(ranges, bytes.length);
  const described = ([start, end]: number[]) => `bytes ${start}-${end - 1}/${bytes.length}`;
  if (spans.length === 1) {
    expect(headers['content-range']).toBe(described(spans[0]));
    return bytes.subarray(...spans[0]);
  }
  const [, boundary] = String(headers['content-type']).split('boundary=');
  const parts = spans.flatMap((span) => [
    Buffer.from(`\r\n--${boundary}\r\nContent-Range: ${described(span)}\r\n\r\n`),
    bytes.subarray(...span),
  ]);
  return Buffer.concat([...parts, Buffer.from(`\r\n--${boundary}--\r\n`)]);
}

const RUNS = Number(process.env.RANGE_RUNS ?? 30);

test.each(['one process', 'two workers', 'a disk too small'])(
  'with %s, a client gets the right bytes or a broken response',
  async (setting) => {
    const objects = new Map<
      string,
      { file: File; plan: unknown[]; versions: Map<string, Buffer>; hasValidator: boolean }
    >();
    const handler: Parameters<typeof startSite>[1] = (request, response) => {
      const object = objects.get(request.url);
      if (!object) throw new Error(`${request.url} is unknown`);
      const { file, versions } = object;
      const fault = object.plan.shift();
      if (versions.size === 0 || ((fault === 'change' || fault === 'resize') && versions.size < VERSIONS.length)) {
        const name = `${versions.size}`;
        file.bytes = VERSIONS[versions.size].subarray(0, file.bytes.length + (fault === 'resize' ? 1 : 0));
        file.headers = { 'X-Version': name, ...(object.hasValidator && { ETag: `"${name}"` }) };
        versions.set(name, file.bytes);
      }
      if (fault === 'error') return { status: 500 };
      if (fault === 'reset') return void response.destroy();
      const asked =
        fault === 'shift' && request.headers.range ? { ...request, headers: { range: 'bytes=1-7' } } : request;
      const reply = replyWith(
        { ...file, ignoresRange: fault === 'ignore' || (fault === 'shift' && file.bytes.length < 2) },
        asked,
      );
      // A client whose own Range was forwarded would get a shifted answer as it is, truthfully labelled.
      if (fault === 'shift' && !/^bytes=\d+-\d*[157]$/.test(request.headers.range ?? ''))
        return replyWith(file, request);
      if (fault === 'private') reply.headers = { ...reply.headers, 'Cache-Control': 'private' };
      if (fault === 'chunk' && reply.body.length > 0) {
        const { 'Content-Length': _, ...headers } = reply.headers ?? {};
        reply.headers = { ...headers, 'Transfer-Encoding': 'chunked' };
      }
      if (fault !== 'truncate' || reply.body.length < 2) return reply;
      return void begin(response, reply, reply.body.length >> 1).truncate();
    };

    const cacheRules = ['follow', 'off', 'always'].flatMap((mode) =>
      ['512KB', '1MB', '2MB', '4MB'].flatMap(
        (segmentSize) =>
          rule({
            when: `starts_with(http.request.uri.path, "/${mode}/${segmentSize}/")`,
            edgeTtl: '1h',
            range: { mode, segmentSize } as never,
          }).cacheRules?.map((each) => ({ ...each, name: mode + segmentSize })) ?? [],
      ),
    );
    const workers = setting === 'two workers' ? await startWorkers({ cacheRules }, handler) : undefined;
    const site = workers
      ? undefined
      : await startSite({ cacheRules }, handler, setting === 'one process' ? onDisk() : onDisk(3 * MB, MB));
    const clients = workers ? [workers.a, workers.b] : [site, site];
    const cache = workers?.shared ?? site?.cache;
    let turn = 0;

    await fc.assert(
      fc.asyncProperty(scenario, async ({ length, mode, segmentSize, hasValidator, rounds, plan }) => {
        const path = `/${mode}/${segmentSize}/${objects.size}`;
        const versions = new Map<string, Buffer>();
        const file = { bytes: VERSIONS[0].subarray(0, length), headers: {} };
        objects.set(path, { file, plan: [...plan], versions, hasValidator });
        const mustBeWhole = plan.every((fault) => fault === null) && (hasValidator || setting !== 'a disk too small');

        const check = async (ranges: string[]) => {
          const request = ranges.length > 0 ? { range: `bytes=${ranges.join(', ')}` } : {};
          const response = await clients[turn++ % 2]?.open(path, request).catch(() => undefined);
          if (!response) return expect(mustBeWhole).toBe(false);
          const { statusCode: status = 0, headers } = response;
          const { body, complete } = await drain(response);
          if (mustBeWhole) expect([status < 500, complete]).toEqual([true, true]);
          if (status >= 500 || (plan.includes('shift') && /^bytes 1-/.test(`${headers['content-range']}`))) return;
          if (status === 416) return expect(spansOf(ranges, Number(headers['content-range']?.slice(8)))).toEqual([]);

          const bytes = versions.get(headers['x-version'] as string) as Buffer;
          if (mustBeWhole && ranges.length === 1 && setting !== 'a disk too small') {
            expect(status).toBe(bytes.length > 0 ? 206 : 200);
          }
          const expected = expectedBody(status, headers, ranges, bytes);
          expect(body.equals(complete ? expected : expected.subarray(0, body.length))).toBe(true);
        };
        for (const { requests, purge } of rounds) {
          await Promise.all(requests.map(check));
          if (purge) await cache?.purge({ urls: [`http://example.com${path}`], soft: purge === 'soft' });
        }
      }),
      { seed: 9111, numRuns: RUNS, endOnFailure: true },
    );
  },
  RUNS * 3000,
);
