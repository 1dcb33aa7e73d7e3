import type { CacheStatus } from '../../engine';
import {
  browserCacheControl,
  type CacheSettings,
  judge,
  setBrowserCacheControl,
  type Verdict,
} from '../../engine/cache';
import { cacheStatusMember } from '../../engine/cache/cache-status';
import { Fields } from '../../engine/http/fields';
import { type PreparedLines, prepareLines } from '../../engine/http/prepared-lines';
import { GONE, type PurgedAt, UNTOUCHED } from '../purge/purge-list';
import type { Head } from './head';

/** A stored response under one set of rules. It repeats what a hit needs of the head, to spare it a trip to memory. */
export class View {
  readonly verdict: Verdict;
  readonly expiresAt: number;
  /** That of the last purge before it was requested. */
  readonly epoch: number;
  /** The effect of the purges up to `checkedTo`. */
  purgedAt: PurgedAt = UNTOUCHED;
  checkedTo: number;
  private readonly hasLifetime: boolean;
  private readonly receivedAt: number;
  private readonly initialAgeMs: number;
  /** The client's header lines, but for Age, X-Cache and Cache-Status. */
  private readonly lines: readonly string[];
  private prepared: PreparedLines | undefined = undefined;

  constructor(
    head: Head,
    readonly settings: CacheSettings,
  ) {
    const fields = new Fields([...head.lines]);
    const candidate = { ...head, method: 'GET', fields };
    const verdict = judge({ settings }, candidate);
    setBrowserCacheControl(fields, browserCacheControl({ settings }, candidate, verdict));
    this.verdict = verdict;
    this.expiresAt = verdict.store
      ? head.receivedAt + verdict.ttlMs - (verdict.countsInitialAge ? head.initialAgeMs : 0)
      : GONE;
    this.epoch = this.checkedTo = head.epoch;
    this.hasLifetime = verdict.store && verdict.ttlMs > 0;
    this.receivedAt = head.receivedAt;
    this.initialAgeMs = head.initialAgeMs;
    this.lines = fields.raw;
  }

  /** A TTL of 0 is never fresh, whatever the clocks do. */
  isFresh(now: number): boolean {
    return now < this.expiresAt && this.purgedAt === UNTOUCHED && this.hasLifetime;
  }

  ageMs(now: number): number {
    return this.initialAgeMs + Math.max(now - this.receivedAt, 0);
  }

  clientFields(now: number, status: CacheStatus, parameters: string): Fields {
    this.prepared ??= prepareLines(this.lines);
    const age = `${Math.floor(this.ageMs(now) / 1000)}`;
    return new Fields(['Age', age, 'X-Cache', status, 'Cache-Status', cacheStatusMember(parameters)], this.prepared);
  }
}
