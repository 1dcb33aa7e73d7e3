import type { CacheStatus, EdgeRequest } from '../../engine';
import {
  browserCacheControl,
  CACHE_NAME,
  type CachePlan,
  type CacheSettings,
  judge,
  setBrowserCacheControl,
  type Verdict,
} from '../../engine/cache';
import { Fields } from '../../engine/fields';
import { hasVersion } from '../http/validators';
import { unpooled } from '../memory-tier';
import { GONE, type PurgedAt, type PurgeList, UNTOUCHED } from '../purge/purge-list';
import type { StoreRecord } from '../store/store';
import { Cached, NO_BYTES, overheadOf } from './items';

export type Body =
  /** In the object's own record. */
  | { readonly kind: 'inline' }
  /** The answer to a HEAD. */
  | { readonly kind: 'none' }
  /** In blocks. Those of a `whole` body came in one response; `segments` are fetched as they are wanted. */
  | { readonly kind: 'whole' | 'segments'; readonly id: string };

/** All of a stored response but its bytes. It holds no TTL: the rules in force give that. It is stored as JSON. */
export interface Head {
  /** 206 if the origin was asked for a part; the lines are those of the whole all the same. */
  readonly status: number;
  readonly lines: readonly string[];
  readonly length?: number;
  readonly body: Body;
  /** Authority, path and query of the request that fetched it. */
  readonly source: string;
  readonly extension: string;
  readonly authorized: boolean;
  readonly setsCookie: boolean;
  readonly receivedAt: number;
  readonly initialAgeMs: number;
  /** That of the last purge before it was requested. */
  readonly epoch: number;
}

/** An entry under one set of rules. */
export interface View {
  readonly settings: CacheSettings;
  readonly verdict: Verdict;
  readonly expiresAt: number;
  /** The client's header lines, but for Age, X-Cache and Cache-Status. */
  readonly fields: Fields;
  /** The effect of the purges up to `checkedTo`. */
  purgedAt: PurgedAt;
  checkedTo: number;
}

const MOST_VIEWS = 4;
const NO_VIEWS: readonly View[] = [];
const ENTRY_OVERHEAD_BYTES = 900;
const LINE_OVERHEAD_BYTES = 40;
/** All but the body lives on the heap, which the collector lets grow to twice what is alive. */
const HEAP_FACTOR = 2;

function sizeOf(key: string, { lines, source }: Head, bytes: Uint8Array): number {
  // Each line is held twice: by itself, and in the head that is ready to send.
  const text = lines.reduce((total, line) => total + 2 * line.length + LINE_OVERHEAD_BYTES, source.length);
  return HEAP_FACTOR * (overheadOf(key) + ENTRY_OVERHEAD_BYTES + text) + bytes.length;
}

export function resourceOf({ authority, path, search }: EdgeRequest): string {
  return authority + path + search;
}

/** A stored response. */
export class Entry extends Cached {
  readonly kind = 'entry';
  /** The status of the whole. */
  readonly status: number;
  /** Before this, a stale hit starts no refresh. */
  refreshAt = 0;
  /** Whether `bytes` is its whole body. */
  readonly isInline: boolean;
  /** Most objects are only ever seen under one set of rules. */
  private view: View | undefined = undefined;
  private earlierViews: readonly View[] = NO_VIEWS;

  constructor(
    key: string,
    group: string,
    readonly stamp: number,
    readonly head: Head,
    /** Empty unless the body is inline. */
    readonly bytes: Uint8Array = NO_BYTES,
  ) {
    super(key, group, sizeOf(key, head, bytes));
    this.status = head.status === 206 ? 200 : head.status;
    this.isInline = head.body.kind === 'inline';
  }

  /** Not to be edited. */
  get fields(): Fields {
    return new Fields(this.head.lines as string[]);
  }

  /** Whether bytes from another response may be added. Of segments with no validator, the length is the version. */
  get isJoinable(): boolean {
    return this.head.body.kind === 'segments' || hasVersion(this.fields);
  }

  get record(): StoreRecord {
    return { key: this.key, group: this.group, stamp: this.stamp, head: JSON.stringify(this.head), bytes: this.bytes };
  }

  /** For the memory tier. */
  unpooled(): Entry {
    return new Entry(this.key, this.group, this.stamp, this.head, unpooled(this.bytes));
  }

  viewUnder(settings: CacheSettings): View {
    if (this.view?.settings === settings) return this.view;
    for (const view of this.earlierViews) if (view.settings === settings) return view;
    if (this.view) this.earlierViews = [this.view, ...this.earlierViews.slice(0, MOST_VIEWS - 2)];
    this.view = this.judgeUnder(settings);
    return this.view;
  }

  purgedAt(view: View, purges: PurgeList, { key }: CachePlan, request: EdgeRequest): PurgedAt {
    const { epoch, source } = this.head;
    if (epoch >= purges.epoch) return UNTOUCHED;
    const since = view.checkedTo;
    if (since < purges.epoch) {
      view.checkedTo = purges.epoch;
      view.purgedAt = Math.min(
        view.purgedAt,
        purges.byTags(this.fields.get('cache-tag')?.split(/[ \t,]+/) ?? [], since),
        purges.byResource(source, since),
        purges.byResource(key.resource, since),
        purges.byKey(key.resource, view.settings.key, since),
      );
    }
    // A prefix may name the URL of this request, and neither the key nor the URL that the object came by.
    if (view.settings.key.foldsPaths || purges.hasQueryPrefix) {
      view.purgedAt = Math.min(view.purgedAt, purges.byResource(resourceOf(request), epoch));
    }
    return view.purgedAt;
  }

  ageMs(now: number): number {
    return this.head.initialAgeMs + Math.max(now - this.head.receivedAt, 0);
  }

  clientFields(view: View, now: number, status: CacheStatus, parameters: string): Fields {
    const fields = view.fields.prepare().clone();
    fields.add('Age', `${Math.floor(this.ageMs(now) / 1000)}`);
    fields.add('X-Cache', status);
    fields.add('Cache-Status', `${CACHE_NAME}; ${parameters}`);
    return fields;
  }

  private judgeUnder(settings: CacheSettings): View {
    const { head } = this;
    const fields = this.fields.clone();
    const candidate = { ...head, method: 'GET', fields };
    const verdict = judge({ settings }, candidate);
    setBrowserCacheControl(fields, browserCacheControl({ settings }, candidate, verdict));
    const expiresAt = verdict.store
      ? head.receivedAt + verdict.ttlMs - (verdict.countsInitialAge ? head.initialAgeMs : 0)
      : GONE;
    return { settings, verdict, expiresAt, fields, purgedAt: UNTOUCHED, checkedTo: head.epoch };
  }
}

/** A TTL of 0 is never fresh, whatever the clocks do. */
export function isFresh({ verdict, expiresAt }: View, purgedAt: PurgedAt, now: number): boolean {
  return now < expiresAt && purgedAt === UNTOUCHED && verdict.store && verdict.ttlMs > 0;
}
