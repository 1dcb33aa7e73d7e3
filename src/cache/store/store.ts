import type { Span } from '../../engine/cache';
import type { Purge } from '../purge/purge-list';

// What the processes that serve share: records by key, who is fetching what, and the bodies that are arriving.
// It knows nothing of HTTP. One process calls it directly, and replies may then come before a call returns; workers
// call it by messages, which keep their order.

/** A body that is not in its object's own record is stored in blocks of this size. Segments are whole blocks. */
export const BLOCK_BYTES = 512 * 1024;

/** A range is cut only from a body whose length is known. After this long without it, the client is sent the whole. */
export const LENGTH_WAIT_MS = 5000;

export function blockKey(body: string, offset: number): string {
  return `${body} ${Math.floor(offset / BLOCK_BYTES)}`;
}

export function blockStart(offset: number): number {
  return offset - (offset % BLOCK_BYTES);
}

export interface Content {
  readonly head: string;
  readonly bytes: Uint8Array;
}

export interface StoreRecord extends Content {
  readonly key: string;
  readonly group: string;
  /** Tells one version of a key from the next: above 0 for an object, below 0 for a list of variants, 0 for a block. */
  readonly stamp: number;
}

/** A record on disk, which the asker reads for itself. */
export interface FilePlace {
  readonly file: string;
  readonly offset: number;
  readonly length: number;
}

export type Place = Content | FilePlace;

export interface Found {
  readonly stamp: number;
  readonly place: Place;
  /** Its body is still arriving, and may never be complete. */
  readonly isLive?: boolean;
}

/** What a fetch's waiters should do: look again, fetch for themselves, or take it that the origin is failing. */
export type LockOutcome = 'retry' | 'unshared' | 'failed';

/** Names a claim, a fill or a wait for another's within one process. */
export type Ticket = number;

interface Acquire {
  readonly key: string;
  /** The stamp of the version that the asker has and cannot use; 0 if none. */
  readonly seen: number;
  /** With a ticket, the asker claims the fetch or waits for whoever has. */
  readonly ticket: Ticket | undefined;
  /** The last purge that the asker knows of. It does not wait for a fetch that began before that. */
  readonly epoch: number;
}

export interface Read {
  readonly body: string;
  readonly offset: number;
  /** The most bytes to put in the reply. Undefined: a stored block is wanted whole. */
  readonly length: number | undefined;
  readonly ticket: Ticket;
  /** Whether the read counts towards keeping the block. */
  readonly isUse: boolean;
  /** What to open a fill for, under the ticket, if the block is neither stored nor about to be. */
  readonly claim: Span | undefined;
}

/** A whole block; bytes from the offset on, of one that is arriving or in memory; or neither. */
export type ReadReply = { readonly block: Place } | { readonly arrived: Uint8Array } | 'claimed' | 'missing';

/** `distant`: all is stored or arriving, but a reader who can fetch a segment would not wait for it. */
export type Coverage = 'full' | 'distant' | 'gaps';

type Reply<T> = (value: T) => void;

export interface Store {
  acquire(call: Acquire, reply: Reply<Found | LockOutcome | 'claimed' | 'missing'>): void;
  /** Ends a claim. For the ticket of an `acquire` or a `read` that still waits, it says that the client has left. */
  release(call: { ticket: Ticket; outcome: LockOutcome }): void;
  /** Whether any request waits for the ticket's claim or fill, or has done since this was last asked. */
  isAwaited(call: { ticket: Ticket }, reply: Reply<boolean>): void;
  put(record: StoreRecord): void;
  /** Removes the key, if it still has this version. */
  remove(call: { key: string; stamp: number }): void;
  /** Says that a record is torn, or is no longer at its place. */
  reject(call: { key: string; place: FilePlace }): void;
  /** Says that a record is being used from memory. */
  touch(call: { key: string }): void;
  /** Replies when no process has anything of these groups, or will store what it is fetching for them. */
  invalidate(call: { groups: readonly string[] }, reply: Reply<void>): void;

  /** Whether every block of the spans is stored or arriving. */
  covers(call: { body: string; spans: readonly Span[] }, reply: Reply<Coverage>): void;
  /** Waits for bytes that are arriving. */
  read(call: Read, reply: Reply<ReadReply>): void;
  /** Replies true when the body has stopped arriving, or false after LENGTH_WAIT_MS. */
  awaitEnd(call: { body: string }, reply: Reply<boolean>): void;
  /** Begins a fill, at the start of a block; with `end` Infinity, a short block ends it. `offer` is found until it is sealed. */
  open(call: { ticket: Ticket; body: string; span: Span; offer?: StoreRecord }): void;
  /** If the bytes complete a block, the reply says whether all complete blocks are safely stored. */
  append(call: { ticket: Ticket; bytes: Uint8Array }, reply?: Reply<boolean>): void;
  /** Whether anyone has read from the fill since this was last asked. */
  isFollowed(call: { ticket: Ticket }, reply: Reply<boolean>): void;
  /** The reply is true if the fill ended with a short block, and that and all before it are safely stored. */
  seal(call: { ticket: Ticket; isComplete: boolean }, reply?: Reply<boolean>): void;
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
export interface Member {
  /** `done` is called once the notice is in force there. */
  notify(notice: Notice, done?: () => void): void;
  memoryBytes(): number;
}
