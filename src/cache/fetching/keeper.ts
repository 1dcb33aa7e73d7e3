import { type Candidate, initialAgeMs, type Judged, type Verdict } from '../../engine/cache';
import { storedFields } from '../http/stored-fields';
import { variantKey, varyNames } from '../http/vary';
import { Unshared, Variants } from '../items/cached';
import { Entry } from '../items/entry';
import type { Body, Head } from '../items/head';
import { GONE } from '../purge/purge-list';
import type { Visit } from '../serving/visit';
import type { LockOutcome, Ticket } from '../store/store';

function isAlwaysValidated(verdict: Verdict): boolean {
  return verdict.store && verdict.ttlMs + verdict.staleWhileRevalidateMs + verdict.staleIfErrorMs === 0;
}

/** The part of a fetch that concerns others: its claim, and putting what it brings where they will find it. */
export class Keeper {
  private readonly requestedAt: number;
  private isSpoiled = false;
  private offered: Entry | undefined = undefined;

  /** The fetch is from before an invalidation, and is for the clients that have it already. */
  private readonly spoil = (): void => {
    this.isSpoiled = true;
    if (this.offered) this.visit.tiers.discard(this.offered);
    this.release('retry');
  };

  constructor(
    private readonly visit: Visit,
    private ticket: Ticket | undefined,
    /** A validation may keep old bytes, so later purges count from when those were last checked. */
    private readonly epoch = visit.tiers.purges.epoch,
  ) {
    const { tiers, plan } = visit;
    this.requestedAt = tiers.now();
    tiers.watchers.add(plan.key.resource, this.spoil);
  }

  get hasClaim(): boolean {
    return this.ticket !== undefined;
  }

  entryOf(candidate: Candidate, body: Body, length: number | undefined, bytes?: Uint8Array, stamp?: number): Entry {
    const { plan, origin, request, tiers } = this.visit;
    const { status, fields, source, extension, hasCookie, authorized, setsCookie, receivedAt } = candidate;
    const originUri = plan.url.path + plan.url.search;
    const head: Head = {
      status,
      lines: storedFields(fields, receivedAt).raw,
      length,
      body,
      source,
      originUri: originUri === request.uri ? undefined : originUri,
      form: plan.form,
      extension,
      hasCookie,
      authorized,
      setsCookie,
      receivedAt,
      initialAgeMs: initialAgeMs(fields, this.requestedAt, receivedAt),
      epoch: this.epoch,
    };
    const key = variantKey(plan.identity, varyNames(fields), origin);
    return new Entry(key, plan.key.resource, stamp ?? tiers.newStamp(), head, bytes);
  }

  /** Gives a validated entry its new head, and stores it if the verdict allows. */
  renew(before: Entry, { candidate, verdict }: Judged): Entry {
    const { tiers, plan } = this.visit;
    const { body, length } = before.head;
    // What is validated on every request is not written to disk again each time.
    const isRoutine = isAlwaysValidated(verdict) && isAlwaysValidated(before.viewUnder(plan.settings).verdict);
    const entry = this.entryOf(candidate, body, length, before.bytes, isRoutine ? before.stamp : undefined);
    if (isRoutine) {
      if (tiers.memory.get(entry.key) === before) tiers.memory.set(entry);
      this.finish('unshared');
    } else if (verdict.store) this.commit(entry);
    return entry;
  }

  /** Whether others may be shown an entry whose body is still arriving. `announce` follows the offer. */
  mayOffer(entry: Entry): boolean {
    this.offered = entry;
    return !this.isSpoiled;
  }

  announce(entry: Entry): void {
    const { tiers, plan } = this.visit;
    if (entry.key !== plan.identity && !this.isSpoiled) {
      const variants = new Variants(plan.identity, entry.group, varyNames(entry.fields));
      tiers.put(variants);
    }
    this.release('retry');
  }

  commit(entry: Entry): void {
    const { tiers } = this.visit;
    if (!this.isSpoiled && !this.isPurged(entry)) {
      tiers.put(entry);
      this.announce(entry);
    }
    this.finish('retry');
  }

  /** Ends with nothing stored. `isTelling`: the next answers are likely to be the same, unlike a passing error. */
  forgo(key: string, stale: Entry | undefined, candidate: Candidate, isTelling: boolean): void {
    const { tiers, plan } = this.visit;
    if (stale && isTelling && !candidate.authorized) tiers.discard(stale);
    if ((tiers.memory.get(key)?.kind ?? 'unshared') === 'unshared' && plan.eligibility === 'eligible') {
      if (!isTelling) tiers.memory.delete(key);
      else tiers.memory.set(new Unshared(key, plan.key.resource, plan.settings, candidate));
    }
    this.finish('unshared');
  }

  finish(outcome: LockOutcome): void {
    this.visit.tiers.watchers.delete(this.visit.plan.key.resource, this.spoil);
    this.release(outcome);
  }

  /** It would never be served, but could take the place of what was fetched after the purge. */
  private isPurged(entry: Entry): boolean {
    const { tiers, plan, request } = this.visit;
    if (tiers.purges.epoch === this.epoch) return false;
    return entry.viewFor(plan, request, tiers.purges).purgedAt === GONE;
  }

  private release(outcome: LockOutcome): void {
    const { ticket } = this;
    this.ticket = undefined;
    if (ticket !== undefined) this.visit.tiers.store.release({ ticket, outcome });
  }
}
