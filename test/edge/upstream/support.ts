import { setTimeout } from 'node:timers/promises';
import { createUpstreams } from '../../../src/edge/upstream';
import { Fields, RequestContext } from '../../../src/engine';
import { DEFAULT_POLICY, type Upstream } from '../../../src/engine/upstream';
import type { Flow } from '../../../src/exchange';
import { onCleanup } from '../../support/cleanup';

/** Waits for something that no event announces. The test's own timeout bounds it. */
export async function until(condition: () => unknown) {
  let isOver = false;
  onCleanup(() => {
    isOver = true;
  });
  while (!isOver && !(await condition())) await setTimeout(5);
}

export function upstreamAt(addresses: string | string[], more: Partial<Upstream> = {}): Upstream {
  const endpoints = [addresses].flat().map((address) => {
    const [host, port] = address.split(':');
    return { host, port: Number(port), weight: 1 };
  });
  return { id: `${addresses}`, name: `${addresses}`, endpoints, protocol: 'http1', connectTimeoutMs: 10_000, ...more };
}

/** Upstreams alone, with a clock that stands still. Each request is from a client of its own, unless one is given. */
export function openUpstreams(options: Parameters<typeof createUpstreams>[0] = {}) {
  const clock = { ms: 1 };
  const upstreams = createUpstreams({ now: () => clock.ms, random: () => 0, ...options });
  onCleanup(() => upstreams.close());
  const send = (upstream: Upstream, { method = 'GET', path = '/', ...order }: Record<string, unknown> = {}) => {
    const ctx = new RequestContext();
    let flow: Flow;
    const done = new Promise<RequestContext>((resolve) => {
      const request = { method, path, search: '', fields: new Fields(['Host', 'a.test']) };
      const start = (status: number) => Object.assign(ctx, { status });
      const receiver = {
        inform() {},
        start,
        write: () => true,
        end: () => resolve(ctx),
        fail: ({ status }) => resolve(start(status)),
      };
      const usual = { tenant: 'a', client: {}, policy: DEFAULT_POLICY };
      flow = upstreams.forward({ ...usual, upstream, request, ctx, ...order }, receiver);
    });
    return Object.assign(done, { ctx, cancel: () => flow.cancel() });
  };
  return { upstreams, clock, send };
}

export function openCount({ sockets }) {
  return sockets.filter((socket) => !socket.destroyed).length;
}
