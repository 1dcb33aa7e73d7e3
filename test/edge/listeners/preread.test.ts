import fc from 'fast-check';
import { opensWithHttp2, readHello } from '../../../src/edge/listeners/preread';
import { helloOf } from '../transports';

describe('readHello', () => {
  test('reads the name, and waits for every byte', async () => {
    const hello = await helloOf('Shop.Example.com');
    expect(readHello(hello)).toEqual({ kind: 'hello', serverName: 'shop.example.com' });
    for (let length = 1; length < hello.length; length++) expect(readHello(hello.subarray(0, length))).toBeUndefined();
    expect(readHello(await helloOf())).toEqual({ kind: 'hello' });
  });

  test('joins a hello that is split over records', async () => {
    const message = (await helloOf('a.test')).subarray(5);
    const record = (part: Buffer) => Buffer.from([22, 3, 1, part.length >> 8, part.length, ...part]);
    const split = Buffer.concat([message.subarray(0, 2), message.subarray(2, 90), message.subarray(90)].map(record));
    expect(readHello(split)).toEqual({ kind: 'hello', serverName: 'a.test' });
  });

  test('gives nothing but a host name, whatever is damaged', async () => {
    const hello = await helloOf('a.test');
    const damage = fc.array(fc.tuple(fc.nat(hello.length - 1), fc.nat(255)), { minLength: 1 });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = Buffer.from(hello);
        for (const [at, value] of changes) bytes[at] = value;
        expect(readHello(bytes)?.serverName ?? '').toMatch(/^[\w.-]*$/);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

test.each([
  ['P', undefined],
  ['PRI * HTTP/2', undefined],
  ['PRO', false],
  ['GET / HTTP/1.1\r\n\r\n', false],
  ['PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n', true],
])('opensWithHttp2(%j) is %s', (text, expected) => expect(opensWithHttp2(Buffer.from(text))).toBe(expected));
