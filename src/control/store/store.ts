import { UserError } from '../../model/problem';
import type { RevisionSummary } from '../messages';
import type { Head, Revision, State } from './state';

export interface Listing {
  readonly summary: RevisionSummary;
  readonly bytes: number;
}

/**
 * A log of revisions, and a checkpoint that saves replaying all of it. A write is durable when its promise resolves,
 * and whole or absent whenever the process dies. Every failure is a StoreError.
 */
export interface Store {
  readonly kind: 'embedded' | 'etcd';
  /** For messages. */
  readonly location: string;
  head(): Promise<Head>;
  /** False, with nothing stored, unless the revision's parent is the head. */
  append(revision: Revision): Promise<boolean>;
  read(revision: number): Promise<Revision | undefined>;
  /** Newest first. */
  list(limit?: number): Promise<Listing[]>;
  readCheckpoint(): Promise<State | undefined>;
  /** Replaces the checkpoint, then drops the revisions before `keepFrom`, which must not be past the state's. */
  compact(checkpoint: State, keepFrom: number): Promise<void>;
}

export class StoreError extends UserError {
  override readonly name: string = 'StoreError';
}

/** The store gives no answer now, and may later. */
export class StoreAway extends StoreError {
  override readonly name = 'StoreAway';
}

/** The refusal of a write by a process that is handing its data directory to a new one. */
export function handingOver(): StoreAway {
  return new StoreAway('This node is being upgraded, and takes no write meanwhile. Try again in a moment.');
}

export function damaged(place: string, fault: string): StoreError {
  return new StoreError(
    `The stored config is damaged: ${place} ${fault}. Nothing has been overwritten. Restore it from a backup, or move the store aside and apply the config again.`,
  );
}
