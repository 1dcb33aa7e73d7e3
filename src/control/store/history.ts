import { advance, EMPTY_STATE, edited, type Head, type State } from './state';
import { damaged, type Store } from './store';

export interface Retention {
  /** A checkpoint is made at every multiple of this revision, so a start replays no more than so many. */
  readonly checkpointEvery: number;
  readonly revisions: number;
  readonly bytes: number;
}

export const RETENTION: Retention = { checkpointEvery: 20, revisions: 1000, bytes: 256 * 2 ** 20 };

/** Undefined if no unbroken chain of revisions leads from the state to the head. */
async function replay(store: Store, from: State, head: Head): Promise<State | undefined> {
  let state = from;
  while (state.revision < head.revision) {
    const revision = await store.read(state.revision + 1);
    if (revision?.parent !== state.id) return undefined;
    state = advance(state, revision);
  }
  return state.id === head.id ? state : undefined;
}

/** The latest state. What has not changed since `known` keeps its identity, unless `known` is far behind. */
export async function latestState(store: Store, known?: State): Promise<State> {
  if (known) {
    const head = await store.head();
    const state = head.revision - known.revision <= RETENTION.checkpointEvery && (await replay(store, known, head));
    if (state) return state;
  }
  const checkpoint = (await store.readCheckpoint()) ?? EMPTY_STATE;
  const head = await store.head();
  const state = await replay(store, checkpoint, head);
  if (state) return state;
  // Another node may have compacted the log under this reader.
  if ((await store.head()).id !== head.id) return latestState(store);
  throw damaged(store.location, `lacks a revision between its checkpoint and its latest (${head.revision})`);
}

/** The entries as they were at an earlier revision, or undefined if history does not reach it. */
export async function entriesAt(store: Store, state: State, target: number): Promise<State['entries'] | undefined> {
  if (target > state.revision) return undefined;
  let { entries } = state;
  for (let number = state.revision; number > target; number--) {
    const revision = await store.read(number);
    if (!revision) return undefined;
    entries = edited(entries, revision.edits, 'before');
  }
  return entries;
}

/** Makes a checkpoint if one is due, and drops the revisions that the retention has no room for. */
export async function compactIfDue(store: Store, state: State, retention: Retention): Promise<void> {
  if (state.revision % retention.checkpointEvery !== 0) return;
  let keepFrom = state.revision;
  let total = 0;
  for (const { summary, bytes } of await store.list(retention.revisions)) {
    total += bytes;
    if (total > retention.bytes) break;
    keepFrom = Math.min(keepFrom, summary.revision);
  }
  await store.compact(state, keepFrom);
}
