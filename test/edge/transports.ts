import type { Progress } from '../../src/engine';
import { startEdge, type TestEdgeOptions } from '../support/edge';
import { signal } from '../support/sockets';

/** Runs a suite on the llhttp binding, and again on node:http. */
export function describeOnBoth(name: string, body: () => void) {
  describe.each(['llhttp', 'node'])(`${name} (%s)`, (parser) => {
    const before = process.env.SELVEDGE_HTTP1;
    beforeAll(() => {
      process.env.SELVEDGE_HTTP1 = parser;
    });
    afterAll(() => {
      process.env.SELVEDGE_HTTP1 = before ?? '';
    });
    body();
  });
}

/** An edge that sends every host to a Service, with no cache. `done(n)` waits for the nth finished request. */
export async function startProxy(
  addresses: string | string[],
  { route = {}, service = {}, services = {}, ...options }: TestEdgeOptions & Record<string, object | number> = {},
) {
  const finished: ReturnType<typeof signal<Progress>>[] = [];
  const done = (index = 0) => {
    finished[index] ??= signal<Progress>();
    return finished[index];
  };
  let count = 0;
  const config = {
    virtualServices: { all: { hosts: ['*'], http: [{ route: [{ destination: { host: 'app' } }], ...route }] } },
    services: { app: { endpoints: [addresses].flat().map((address) => ({ address })), ...service }, ...services },
  };
  const edge = await startEdge(config, { observers: [(_, progress) => done(count++).resolve(progress)], ...options });
  return { ...edge, config, done };
}

export function get(path: string, lines = '') {
  return `GET ${path} HTTP/1.1\r\nHost: a.test\r\n${lines}\r\n`;
}

export function statusesIn(text: string) {
  return [...text.matchAll(/HTTP\/1\.1 (\d{3}) /g)].map(([, status]) => Number(status));
}
