import { purgeWarnings } from '../../../cache/purge/warnings';
import { expandWildcards } from '../../../cache/purge/wildcards';
import { type PurgeRequest, purgeRequest } from '../../../cache/purge-request';
import { messageOf } from '../../log';
import { type Prefetched, type PurgeResult, prefetchRequest, prefetchResult, purgeResult } from '../../messages';
import { configOf } from '../../store/state';
import { type Context, type Route, route } from '../route';

const PREFETCHES_AT_ONCE = 4;

async function purge({ fleet, ledger }: Context, request: PurgeRequest): Promise<PurgeResult> {
  const lagging = await Promise.all(expandWildcards(request).map((part) => fleet.purge(part)));
  const warnings = purgeWarnings(request, configOf(ledger.latest.entries));
  return { lagging: [...new Set(lagging.flat())], ...(warnings.length > 0 && { warnings }) };
}

async function prefetchOne({ server }: Context, url: string): Promise<Prefetched> {
  try {
    const { status, cacheStatus, complete } = await server.prefetch(url);
    return { url, status, cacheStatus, error: complete ? undefined : 'The response was cut short.' };
  } catch (error) {
    return { url, error: messageOf(error) };
  }
}

async function prefetch(context: Context, urls: readonly string[]): Promise<Prefetched[]> {
  const results: Prefetched[] = [];
  const waiting = urls.entries();
  const fetchInTurn = async (): Promise<void> => {
    for (const [index, url] of waiting) results[index] = await prefetchOne(context, url);
  };
  await Promise.all(Array.from({ length: PREFETCHES_AT_ONCE }, fetchInTurn));
  return results;
}

export const CACHE_ROUTES: readonly Route[] = [
  route({
    method: 'POST',
    path: '/v1/purge',
    id: 'purge',
    summary:
      'Purges the cache of every node. After the answer, only a node that it names as lagging may serve the old bytes.',
    body: purgeRequest,
    reply: purgeResult,
    handle: (context, { body }) => purge(context, body),
  }),
  route({
    method: 'POST',
    path: '/v1/prefetch',
    id: 'prefetch',
    summary: "Requests URLs through this node's rules, to fill its cache.",
    readOnly: true,
    body: prefetchRequest,
    reply: prefetchResult,
    handle: async (context, { body }) => ({ results: await prefetch(context, body.urls) }),
  }),
];
