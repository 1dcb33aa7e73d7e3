import type { HttpRoute } from '../../../src/model/routing/http-route';
import { startEdge, type TestEdgeOptions } from '../../support/edge';
import type { SendOptions } from '../../support/http';
import { type Handler, type Reply, startOrigin } from '../../support/origin';

export const to = (host: string) => [{ destination: { host } }];

/** An action that tells which route took a request. */
export const says = (text: string) => ({ directResponse: { status: 200, body: { string: text } } });

/** Gives the numbers in turn, over and over. */
export function drawing(...numbers: number[]) {
  let next = 0;
  return () => numbers[next++ % numbers.length];
}

/** An edge with these routes for a.test, and a Service `api` with one origin behind it. */
export async function startRoutes(http: HttpRoute[], options: TestEdgeOptions & { reply?: Handler | Reply } = {}) {
  const { reply, ...rest } = options;
  const origin = await startOrigin(reply);
  const edge = await startEdge(
    {
      virtualServices: { a: { hosts: ['a.test'], http } },
      services: { api: { endpoints: [{ address: origin.address }] } },
    },
    rest,
  );
  const get = (path: string, request?: SendOptions) => edge.get(`http://a.test${path}`, request);
  return { origin, edge, get };
}
