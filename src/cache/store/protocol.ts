import type { Span } from '../../engine/cache';
import type { Purge } from '../purge/purge-list';
import type { FilePlace, Found, Place, StoreRecord } from '../storage-backend';

// What the processes that serve share: records by key, who is fetching what, and the bodies that are arriving.
// It knows nothing of HTTP. One process calls it directly, and replies may then come before a call returns; workers
// call it by messages, which keep their order.

/** A range is cut only from a body whose length is known. After this long without it, the client is sent the whole. */
export const LENGTH_WAIT_MS = 5000;

/** What a fetch's waiters should do: look again, fetch for themselves, or take it that the origin is failing. */
export type LockOutcome = 'retry' | 'pass' | 'failed';

/** Names a lock, a fill or a wait for another's within one process. */
export type LockId = number;

interface AcquireCall {
  readonly key: string;
  /** The version of the version that the asker has and cannot use; 0 if none. */
  readonly seen: number;
  /** With a lock ID, the asker locks the fetch or waits for whoever has. */
  readonly lockId: LockId | undefined;
  /** The last purge that the asker knows of. It does not wait for a fetch that began before that. */
  readonly purgeSequence: number;
}

export interface ReadCall {
  readonly body: string;
  readonly offset: number;
  /** The most bytes to put in the reply. Undefined: a stored block is wanted whole. */
  readonly length: number | undefined;
  readonly lockId: LockId;
  /** Whether the read counts towards keeping the block. */
  readonly isUse: boolean;
  /** What to open a fill for, under the lock ID, if the block is neither stored nor about to be. */
  readonly lockSpan: Span | undefined;
}

/** A whole block; bytes from the offset on, of one that is arriving or in memory; or neither. */
export type ReadReply = { readonly block: Place } | { readonly arrived: Uint8Array } | 'locked' | 'missing';

/** `distant`: all is stored or arriving, but a reader who can fetch a segment would not wait for it. */
export type BlockCoverage = 'full' | 'distant' | 'gaps';

type Callback<T> = (value: T) => void;

export interface StoreProtocol {
  acquire(call: AcquireCall, reply: Callback<Found | LockOutcome | 'locked' | 'missing'>): void;
  /** Ends a lock. For the lock ID of an `acquire` or a `read` that still waits, it says that the client has left. */
  release(call: { lockId: LockId; outcome: LockOutcome }): void;
  /** Whether any request waits for the lock ID's lock or fill, or has done since this was last asked. */
  isAwaited(call: { lockId: LockId }, reply: Callback<boolean>): void;
  put(record: StoreRecord): void;
  /** Removes the key, if it still has this version. */
  remove(call: { key: string; version: number }): void;
  /** Says that a record is torn, or is no longer at its place. */
  reject(call: { key: string; place: FilePlace }): void;
  /** Says that a record is being used from memory. */
  touch(call: { key: string }): void;
  /** Replies when no process has anything of these groups, or will store what it is fetching for them. */
  invalidate(call: { groups: readonly string[] }, reply: Callback<void>): void;

  /** Whether every block of the spans is stored or arriving. */
  covers(call: { body: string; spans: readonly Span[] }, reply: Callback<BlockCoverage>): void;
  /** Waits for bytes that are arriving. */
  read(call: ReadCall, reply: Callback<ReadReply>): void;
  /** Replies true when the body has stopped arriving, or false after LENGTH_WAIT_MS. */
  awaitEnd(call: { body: string }, reply: Callback<boolean>): void;
  /** Begins a fill, at the start of a block; with `end` Infinity, a short block ends it. `offer` is found until it is sealed. */
  open(call: { lockId: LockId; body: string; span: Span; offer?: StoreRecord }): void;
  /** If the bytes complete a block, the reply says whether all complete blocks are safely stored. */
  append(call: { lockId: LockId; bytes: Uint8Array }, reply?: Callback<boolean>): void;
  /** Whether anyone has read from the fill since this was last asked. */
  isFollowed(call: { lockId: LockId }, reply: Callback<boolean>): void;
  /** The reply is true if the fill ended with a short block, and that and all before it are safely stored. */
  seal(call: { lockId: LockId; isComplete: boolean }, reply?: Callback<boolean>): void;
}

interface Budgets {
  /** For the process's own memory tier. */
  readonly memoryBytes: number;
  readonly largestObjectBytes: number;
}

export type Notice =
  /** Also sent when the storage has been opened anew. All that the process has or is fetching is then out of date. */
  | { readonly kind: 'welcome'; readonly budgets: Budgets; readonly purges: readonly Purge[] }
  | { readonly kind: 'purge'; readonly purges: readonly Purge[] }
  | { readonly kind: 'invalidate'; readonly groups: readonly string[] }
  | { readonly kind: 'forget'; readonly key: string };

/** A process that serves, as the store sees it. */
export interface StoreSubscriber {
  /** `done` is called once the notice is in force there. */
  notify(notice: Notice, done?: () => void): void;
  memoryBytes(): number;
}
