import { ALL_KINDS, type Change, type Config } from '../../model/config';
import { ConfigError, type Problem, UserError } from '../../model/problem';
import type { Edge, Prefetched } from '../edge';
import type { Tally } from '../metrics';
import type { PackedChanges } from './packed-changes';
import type { EdgeSettings } from './settings';

/** What the primary can ask of a worker. */
export interface Orders {
  open(settings: EdgeSettings, config: Config): Promise<Edge['addresses']>;
  /** Only what differs from the worker's config is sent, so the rest keeps its identity and its compiled form. */
  prepare(changes: PackedChanges): Promise<void>;
  commit(): Promise<void>;
  discard(): Promise<void>;
  /** The primary has stood still: the worker is to act as if it had too. */
  hold(): Promise<void>;
  /** The answer to its oldest `paused`. */
  release(): Promise<void>;
  prefetch(url: string): Promise<Prefetched>;
  tally(): Promise<Tally[]>;
  close(drainMs: number): Promise<Tally[]>;
}

export type SentError =
  | { readonly kind: 'config'; readonly problems: readonly Problem[] }
  | { readonly kind: 'user' | 'internal'; readonly message: string };

interface ForCache {
  readonly type: 'cache';
  readonly message: unknown;
}

export type ToWorker =
  | ForCache
  | { readonly type: 'order'; readonly id: number; readonly name: keyof Orders; readonly args: readonly unknown[] };

export type ToPrimary =
  | ForCache
  /** It listens for orders. */
  | { readonly type: 'loaded' }
  /** It has had a SIGTERM. */
  | { readonly type: 'leaving' }
  /** It has stood still, and holds its requests until the node has caught up. */
  | { readonly type: 'paused' }
  | { readonly type: 'done'; readonly id: number; readonly result?: unknown; readonly error?: SentError };

export function errorToSend(error: unknown): SentError {
  if (error instanceof ConfigError) return { kind: 'config', problems: error.problems };
  if (error instanceof UserError) return { kind: 'user', message: error.message };
  return { kind: 'internal', message: (error instanceof Error && error.stack) || String(error) };
}

export function errorReceived(sent: SentError): Error {
  if (sent.kind === 'config') return new ConfigError(sent.problems);
  return sent.kind === 'user' ? new UserError(sent.message) : new Error(`In a worker: ${sent.message}`);
}

/** By identity. Both configs have canonical keys. */
export function changesBetween(before: Config, after: Config): Change[] {
  return ALL_KINDS.flatMap((kind) => {
    const old = new Map<string, Change['resource']>(Object.entries(before[kind] ?? {}));
    const next = new Map<string, Change['resource']>(Object.entries(after[kind] ?? {}));
    return [...new Set([...old.keys(), ...next.keys()])]
      .filter((key) => old.get(key) !== next.get(key))
      .map((key) => ({ kind, key, resource: next.get(key) }));
  });
}
