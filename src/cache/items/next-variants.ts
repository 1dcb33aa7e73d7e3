import type { EdgeRequest } from '../../engine';
import type { CachePlan } from '../../engine/cache';
import type { Origin } from '../../exchange';
import { varyNames } from '../http/vary';
import { type PurgeList, UNTOUCHED } from '../purge/purge-list';
import { Variants } from './cached';
import type { CacheEntry } from './entry';

// Many origins send Vary on some responses only. S3 names Origin only to a request from an origin that it allows. If the
// latest response decided alone, one without Vary would hide the stored variants and answer their requests (RFC 9111,
// 4.1). So a URL's list keeps a header that a response leaves out, until the origin is seen to have stopped varying on it.

/** A request that has led to a fetch, with what its look-up found. */
interface Fetcher {
  readonly plan: CachePlan;
  readonly request: EdgeRequest;
  readonly origin: Pick<Origin, 'header'>;
  readonly cache: { readonly purges: PurgeList };
  readonly found: CacheEntry | undefined;
}

/** A list is given this much more time than its response needs, so that it is not written again for every variant. */
const SPARE_TIME = 0.25;

function isPurged({ purgeSequence }: Variants, { plan, cache: { purges } }: Fetcher): boolean {
  const { resource } = plan.key;
  const purgedAt = Math.min(
    purges.byTags([], purgeSequence),
    purges.byResource(resource, purgeSequence),
    purges.byKey(resource, plan.settings.key, purgeSequence),
  );
  return purgedAt !== UNTOUCHED;
}

/** Whether a header stays in the list although this response does not name it. */
function stays(name: string, before: Variants, fetcher: Fetcher, entry: CacheEntry): boolean {
  const { found, origin } = fetcher;
  // The same request got Vary last time. An error in place of that response shows nothing.
  if (found?.status === entry.status && varyNames(found.fields).includes(name)) return false;
  // Only a request that has the header can show that the origin ignores it.
  if (origin.header(name) === undefined) return true;
  if (isPurged(before, fetcher)) return false;
  // A page breaks without its CORS headers, while a variant for each Origin costs little.
  return name === 'origin' || entry.head.receivedAt < before.freshUntil;
}

/** The list that leads to a new response, given the URL's list so far. Undefined if the URL needs none. */
export function nextVariants(before: Variants | undefined, fetcher: Fetcher, entry: CacheEntry): Variants | undefined {
  const { plan } = fetcher;
  const own = varyNames(entry.fields);
  const kept = before?.names.filter((name) => !own.includes(name) && stays(name, before, fetcher, entry)) ?? [];
  const names = [...own, ...kept].sort();
  if (names.length === 0) return undefined;

  const listOf = (freshUntil: number, purgeSequence: number): Variants =>
    new Variants(plan.identity, plan.key.resource, names, freshUntil, purgeSequence);
  const { receivedAt, epoch } = entry.head;
  const expiresAt = Math.max(entry.viewUnder(plan.settings).expiresAt, receivedAt);
  const withSpare = Math.ceil(expiresAt + (expiresAt - receivedAt) * SPARE_TIME);
  if (!before) return listOf(withSpare, epoch);

  // A response that leaves a header out must not prolong that header's stay.
  const addsNothing = own.every((name) => before.names.includes(name));
  if (kept.length > 0 && addsNothing) return listOf(before.freshUntil, before.purgeSequence);
  if (isPurged(before, fetcher)) return listOf(withSpare, epoch);
  const needsLonger = expiresAt > Math.max(before.freshUntil, receivedAt);
  return listOf(needsLonger ? withSpare : before.freshUntil, before.purgeSequence);
}
