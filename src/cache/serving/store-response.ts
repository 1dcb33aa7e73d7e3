import type { Fields } from '../../engine';
import type { Judged, Span } from '../../engine/cache';
import type { Failure, Flow } from '../../exchange';
import { isEncoded } from '../http/parts';
import { hasStrongValidator, looksAlike } from '../http/validators';
import { CacheEntry } from '../items/entry';
import { BLOCK_BYTES } from '../storage-backend';
import { LENGTH_WAIT_MS } from '../store/protocol';
import type { CacheRequest } from './cache-request';
import type { CacheWriter } from './cache-writer';
import { deliver, selectionOf } from './deliver';
import { Fill } from './fill';
import { abandonSegments } from './repair';
import type { WorkerCache } from './worker-cache';

// The three ways in which a response is stored while it answers its client.

/** `length` is that of the whole object, and `span` is what this response brings of it. */
export interface Received extends Judged {
  readonly length: number | undefined;
  readonly span: Span;
}

export interface ResponseToStore {
  readonly cacheRequest: CacheRequest;
  readonly writer: CacheWriter;
  readonly origin: Flow;
  readonly received: Received;
  /** The address of the endpoint that answered. */
  readonly endpoint: string | undefined;
  /** Edits the response's fields in place for the client. Make the entry first, so that the edits are not stored. */
  mark(): Fields;
  failEarly(failure: Failure): void;
}

/** Stores the response to a HEAD, which has no body. */
export function storeHead({ cacheRequest, writer, received, mark, failEarly }: ResponseToStore): undefined {
  const entry = writer.entryOf(received.candidate, { kind: 'none' }, received.length);
  writer.commit(entry);
  deliver(cacheRequest, entry, mark(), failEarly);
  return undefined;
}

/**
 * Stores a whole body. With `askAgain`, a request for a range waits for the end of a body of unknown length, and
 * `askAgain` is called if the body turns out not to be stored.
 */
export function storeWhole(toStore: ResponseToStore, askAgain: (() => void) | undefined): Fill {
  const { cacheRequest, writer, origin, received, endpoint, failEarly } = toStore;
  const { candidate, length } = received;
  const id = cacheRequest.cache.newBodyId();
  // The validators of a body that is compressed as it is sent speak of the plain file, and not of these bytes.
  const isCompressedLive = length === undefined && isEncoded(candidate.fields);
  const isStrong = !isCompressedLive && hasStrongValidator(candidate.fields, candidate.receivedAt);
  const entry = writer.entryOf(candidate, { kind: 'whole', id, hasStrongValidator: isStrong, endpoint }, length);
  const fields = toStore.mark();
  if (length !== undefined || !askAgain || selectionOf(cacheRequest, entry).kind !== 'needs-length') {
    const fill = fillWhole(cacheRequest, writer, origin, entry, id);
    deliver(cacheRequest, entry, fields, failEarly, fill);
    return fill;
  }

  let timer: NodeJS.Timeout | undefined = setTimeout(() => answerFrom(entry), LENGTH_WAIT_MS).unref();
  const answerFrom = (source: CacheEntry | undefined): void => {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    if (source) deliver(cacheRequest, source, fields, failEarly);
    else if (!cacheRequest.isGone) askAgain();
  };
  const fill = fillWhole(cacheRequest, writer, origin, entry, id, answerFrom);
  fill.leave();
  return fill;
}

/**
 * Stores a 206. Its blocks join those of the entry `before`, if the validators show that both are of the same bytes.
 */
export function storeSegments(toStore: ResponseToStore, before: CacheEntry | undefined): Fill {
  const { cacheRequest, writer, origin, received, endpoint, failEarly } = toStore;
  const { candidate, length, span } = received;
  const isSame = before?.isJoinable && before.head.length === length && looksAlike(before.fields, candidate.fields);
  const id = isSame && 'id' in before.head.body ? before.head.body.id : cacheRequest.cache.newBodyId();
  const entry = writer.entryOf(candidate, { kind: 'segments', id, endpoint, isLengthChecked: true }, length);
  const fill = new Fill(cacheRequest.cache, origin, span);
  fill.onWrongLength = () => abandonSegments(cacheRequest, entry);
  fill.share(id, cacheRequest.cache.newLockId());
  writer.commit(entry);
  deliver(cacheRequest, entry, toStore.mark(), failEarly, fill);
  return fill;
}

/** Most small bodies arrive within this, and become one record without ever being offered. */
const HOLD_MS = 50;
/** A body of unknown length may have no end. It is given up when nobody has wanted it for this long. */
const UNWANTED_MS = 60_000;

function completed(entry: CacheEntry, fill: Fill, cache: WorkerCache): CacheEntry {
  const { key, group, head } = entry;
  const { small, position: length } = fill;
  const isAsOffered = head.length !== undefined;
  const lines = isAsOffered ? head.lines : head.lines.concat('Content-Length', String(length));
  const body = small ? ({ kind: 'inline' } as const) : head.body;
  const version = isAsOffered ? entry.version : cache.newVersion();
  return new CacheEntry(key, group, version, { ...head, lines, length, body }, small && Buffer.concat(small));
}

/**
 * Stores a body that comes in one response. Others may follow it as it arrives, but it replaces what was stored only
 * once it is complete. `settled` gets the entry that it became, if it did.
 */
function fillWhole(
  cacheRequest: CacheRequest,
  writer: CacheWriter,
  origin: Flow,
  entry: CacheEntry,
  id: string,
  settled?: (complete: CacheEntry | undefined) => void,
): Fill {
  const { cache } = cacheRequest;
  const lockId = cache.newLockId();
  const end = entry.head.length ?? Number.POSITIVE_INFINITY;
  let timer: NodeJS.Timeout | undefined;
  const giveUpIfUnwanted = (): void => {
    if (!cacheRequest.isGone) return;
    cache.store.isFollowed({ lockId }, (isFollowed) => {
      if (!isFollowed) fill.keepPrivate();
    });
  };
  const share = (): void => {
    clearTimeout(timer);
    if (end === Number.POSITIVE_INFINITY) timer = setInterval(giveUpIfUnwanted, UNWANTED_MS).unref();
    fill.share(id, lockId, writer.mayOffer(entry) ? entry.record : undefined);
    writer.announce(entry);
  };
  const fill = new Fill(
    cache,
    origin,
    { start: 0, end },
    {
      outgrown: share,
      settled(isKept: boolean): void {
        clearTimeout(timer);
        const complete = isKept ? completed(entry, fill, cache) : undefined;
        if (complete) writer.commit(complete);
        else writer.finish('pass');
        // It is put off until the fill has handed its last block to the store.
        if (settled) process.nextTick(settled, complete);
      },
    },
  );
  if (end > BLOCK_BYTES && end !== Number.POSITIVE_INFINITY) fill.whenAdmitted(share);
  else timer = setTimeout(() => fill.whenAdmitted(share), HOLD_MS);
  return fill;
}
