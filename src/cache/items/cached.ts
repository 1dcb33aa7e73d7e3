import type { EdgeRequest } from '../../engine';
import { type CacheSettings, type Candidate, judge } from '../../engine/cache';
import { hashText } from '../hash';
import { Resident } from '../memory-tier';
import type { StoreRecord } from '../storage-backend';

export const NO_BYTES = new Uint8Array(0);

/** Its object, its key and group as strings, and its places in the tier's maps. */
export function overheadOf(key: string): number {
  return 600 + 2 * key.length;
}

export abstract class Cached extends Resident {
  /** When the store should next be told that this is in use. V8 would keep milliseconds in an object apart. */
  touchSecond = 0;
}

/** Stands under an identity whose responses have Vary, and names the headers that lead on to them. */
export class Variants extends Cached {
  readonly kind = 'variants';
  readonly version: number;

  constructor(
    key: string,
    group: string,
    readonly names: readonly string[],
  ) {
    super(key, group, overheadOf(key) + 2 * names.join().length);
    this.version = hashText(names.join(), 0) | -(2 ** 31);
  }

  get record(): StoreRecord {
    return {
      key: this.key,
      group: this.group,
      version: this.version,
      head: JSON.stringify(this.names),
      bytes: NO_BYTES,
    };
  }
}

const HIT_FOR_MISS_MS = 30_000;

/** Remembers that a key's last answer could not be shared, so that its requests do not wait for one another. */
export class HitForMiss extends Cached {
  readonly kind = 'hit-for-miss';
  /** The object itself is not stored, so there is no use in asking for its segments. */
  readonly wasSuccess: boolean;
  /** The reason may have been the request's Authorization, and says nothing of requests without. */
  private readonly isForAuthorized: boolean;
  /** The reason was the request's Cookie. */
  private readonly isForCookie: boolean;
  private readonly until: number;

  constructor(
    key: string,
    group: string,
    private readonly settings: CacheSettings,
    candidate: Candidate,
  ) {
    super(key, group, overheadOf(key));
    const { status, authorized, hasCookie, receivedAt } = candidate;
    const verdict = hasCookie ? judge({ settings }, candidate) : undefined;
    this.isForCookie = verdict?.store === false && verdict.reason === 'cookie';
    this.wasSuccess = status < 300;
    this.isForAuthorized = authorized;
    this.until = receivedAt + HIT_FOR_MISS_MS;
  }

  holdsFor({ time, fields }: EdgeRequest, settings: CacheSettings): boolean {
    if (settings !== this.settings || time >= this.until) return false;
    return (!this.isForAuthorized || fields.has('authorization')) && (!this.isForCookie || fields.has('cookie'));
  }
}

export class Block extends Cached {
  readonly kind = 'block';

  constructor(
    key: string,
    readonly bytes: Uint8Array,
  ) {
    super(key, key, overheadOf(key) + bytes.buffer.byteLength);
  }
}
