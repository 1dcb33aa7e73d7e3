import { startEdge, type TestEdgeOptions } from '../../support/edge';
import type { SendOptions } from '../../support/http';
import { type Handler, type Reply, startOrigin } from '../../support/origin';

export const CACHEABLE: Reply = { headers: { 'Cache-Control': 'max-age=600' } };

/** A real edge with one site, which serves every host from a real origin and caches what that allows. */
export async function startSite(rules: object, reply: Handler | Reply = {}, options?: TestEdgeOptions) {
  const origin = await startOrigin(reply);
  const configOf = (site: object) => ({
    sites: { shop: { hosts: ['*'], origin: origin.url, cacheRules: [{ name: 'all', cache: true }], ...site } },
  });
  const edge = await startEdge(configOf(rules), options);
  const get = (url: string, request?: SendOptions) =>
    edge.get(url.startsWith('/') ? `http://shop.test${url}` : url, request);
  return {
    origin,
    edge,
    get,
    status: async (url: string, request?: SendOptions) => (await get(url, request)).status,
    /** Replaces the site's rules. */
    apply: (site: object) => edge.apply(configOf(site)),
  };
}

/** Rules named by their position. */
export const named = (...rules: object[]) => rules.map((rule, index) => ({ name: `rule-${index}`, ...rule }));

/** The value of each line of a header. */
export const linesOf = ({ rawHeaders }: { rawHeaders: string[] }, name: string) =>
  rawHeaders.filter((_, index) => index % 2 === 1 && rawHeaders[index - 1].toLowerCase() === name);
