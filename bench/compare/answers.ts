import { equal, ok } from 'node:assert/strict';
import { once } from 'node:events';
import * as http from 'node:http';
import * as https from 'node:https';
import type { Origin } from './origin';
import { SITE_HOST } from './rules';
import { type Ask, headersOf, type Workload } from './workload';

export interface Entrant {
  readonly name: string;
  readonly port: number;
  /** The certificate that it must show, if it speaks TLS. */
  readonly ca: string | undefined;
  readonly workload: Workload;
}

const AT_ONCE = 32;

/** Asks for every URL of the workload, which also warms the cache, and throws unless each answer is what the rules say. */
export async function checkAnswers({ name, port, ca, workload }: Entrant, origin: Origin): Promise<void> {
  const client = ca ? https : http;
  const agent = new client.Agent({ keepAlive: true, ca, servername: SITE_HOST });
  const get = async (ask: Ask): Promise<{ response: http.IncomingMessage; body: Buffer }> => {
    const request = client.get({ host: '127.0.0.1', port, agent, path: ask.path, headers: headersOf(workload, ask) });
    const [response] = (await once(request, 'response')) as [http.IncomingMessage];
    return { response, body: Buffer.concat(await response.toArray()) };
  };

  const check = async (ask: Ask): Promise<void> => {
    const { response, body } = await get(ask);
    const { path, range, rule } = ask;
    equal(response.statusCode, range ? 206 : 200, `${name} gave ${response.statusCode} for ${path}`);
    ok(body.equals(range ? origin.body.subarray(range[0], range[1] + 1) : origin.body), `${name} changed ${path}`);
    if (!rule) return;
    equal(response.headers['cache-control'], `max-age=${rule.browserSeconds}`, `${name} missed the rule of ${path}`);
    equal(response.headers['x-frame-options'], 'DENY', `${name} did not set the header on ${path}`);
  };
  const asks = workload.asks.values();
  const checkers = Array.from({ length: AT_ONCE }, async () => {
    for (const ask of asks) await check(ask);
  });
  await Promise.all(checkers);

  if (workload.headers.Host === SITE_HOST) {
    equal((await get({ path: '/admin/users' })).response.statusCode, 403, `${name} did not deny`);
    const { statusCode, headers } = (await get({ path: '/old/page' })).response;
    equal(`${statusCode} ${headers.location}`, '301 /new', `${name} did not redirect`);
    const cart: Ask = { path: '/cart/items', range: [0, 0] };
    await get(cart);
    const before = await origin.requests();
    await get(cart);
    ok((await origin.requests()) > before, `${name} did not bypass its cache`);
  }
  agent.destroy();
}
