import type { Ask } from '../../engine/cache';

const REMEMBERED_MS = 10 * 60_000;
const MOST_OBJECTS = 1000;

/**
 * The objects whose segments have turned out not to fit together, in a way that the first segment's head does not show.
 * For a while this worker fetches them in one response, so that the next client does not meet the same fault.
 */
export class UnsegmentedObjects {
  private readonly byIdentity = new Map<string, { readonly ask: Ask; readonly until: number }>();

  constructor(private readonly cache: { readonly largestObjectBytes: number; now(): number }) {}

  add(identity: string, length: number): void {
    const { byIdentity, cache } = this;
    const ask = length > cache.largestObjectBytes ? 'as-sent' : 'whole';
    byIdentity.delete(identity);
    byIdentity.set(identity, { ask, until: cache.now() + REMEMBERED_MS });
    const [oldest] = byIdentity.keys();
    if (oldest !== undefined && byIdentity.size > MOST_OBJECTS) byIdentity.delete(oldest);
  }

  /** What to ask the origin for in place of a segment, if the object is one of these. */
  askFor(identity: string): Ask | undefined {
    const known = this.byIdentity.get(identity);
    return known && this.cache.now() < known.until ? known.ask : undefined;
  }
}
