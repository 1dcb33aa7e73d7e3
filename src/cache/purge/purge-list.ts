import type { KeyRecipe } from '../../engine/cache';
import { plainPrefix, plainSpelling } from './spelling';

/** `url` and `prefix` go by authority, path and query; `path` leaves out the query. */
export type PurgeKind = 'url' | 'path' | 'prefix' | 'tag' | 'host' | 'all';

export interface Purge {
  /** Orders the purges. One applies to the responses that were requested from the origin under a lower number. */
  readonly sequence: number;
  readonly time: number;
  readonly kind: PurgeKind;
  readonly target: string;
  readonly soft: boolean;
}

/** When an object lost its freshness to a purge: `GONE` if it must not be used at all, `UNTOUCHED` if it has not. */
export type PurgedAt = number;
export const GONE = Number.NEGATIVE_INFINITY;
export const UNTOUCHED = Number.POSITIVE_INFINITY;

/** Past this many, the older half is forgotten, and all that might have been subject to them counts as purged. */
export const MOST_PURGES = 50_000;

function withoutQuery(resource: string): string {
  return resource.split('?', 1)[0] as string;
}

/** A target as it is compared. The journal has it as it was written, in this release as in 0.1.0. */
function comparedTarget({ kind, target }: Purge): string {
  if (kind === 'prefix') return plainPrefix(target);
  return kind === 'url' || kind === 'path' ? plainSpelling(target) : target;
}

/** The latest hard and soft purge of each target. */
class Marks {
  private readonly hard = new Map<string, Purge>();
  private readonly soft = new Map<string, Purge>();

  set(purge: Purge, target = comparedTarget(purge)): void {
    (purge.soft ? this.soft : this.hard).set(`${purge.kind} ${target}`, purge);
  }

  isLatest(purge: Purge): boolean {
    return (purge.soft ? this.soft : this.hard).get(`${purge.kind} ${comparedTarget(purge)}`) === purge;
  }

  effect(kind: PurgeKind, target: string, since: number): PurgedAt {
    const name = `${kind} ${target}`;
    if ((this.hard.get(name)?.sequence ?? 0) > since) return GONE;
    const soft = this.soft.get(name);
    return soft && soft.sequence > since ? soft.time : UNTOUCHED;
  }
}

/**
 * Purges delete nothing. They are kept in this list, and an object is checked against those that are newer than it when
 * it is asked for. So a purge takes the same time however much is stored, and also meets fetches that were under way.
 */
export class PurgeList {
  /** The sequence number of the latest purge. */
  sequence = 0;
  /** Whether any prefix reaches into the query. */
  hasQueryPrefix = false;
  /** Every response that was requested under a lower sequence number counts as purged. */
  private floor = 0;
  private log: Purge[] = [];
  private marks = new Marks();
  private prefixLengths = new Set<number>();
  /** For each way of making keys from URLs, the first `count` purges with their targets spelt as keys. */
  private folded = new Map<string, { count: number; marks: Marks }>();

  add(purges: readonly Purge[]): void {
    for (const purge of purges) {
      this.sequence = Math.max(this.sequence, purge.sequence);
      if (purge.kind === 'all' && !purge.soft) this.restart(purge.sequence, []);
      else this.note(purge);
      if (this.log.length <= MOST_PURGES) continue;
      const latest = this.log.filter((each) => this.marks.isLatest(each));
      const forgotten = latest.splice(0, Math.max(latest.length - MOST_PURGES / 2, 0));
      this.restart(forgotten.at(-1)?.sequence ?? this.floor, latest);
    }
  }

  /** The purges that would bring an empty list to the same state. */
  snapshot(): Purge[] {
    return [{ sequence: this.floor, time: 0, kind: 'all', target: '', soft: false }, ...this.log];
  }

  /** The effect of the purges after `since` that name one of these tags, or everything. */
  byTags(tags: readonly string[], since: number): PurgedAt {
    if (this.floor > since) return GONE;
    const earliest = (at: PurgedAt, tag: string): PurgedAt => Math.min(at, this.marks.effect('tag', tag, since));
    return tags.reduce(earliest, this.marks.effect('all', '', since));
  }

  byResource(asSpelt: string, since: number): PurgedAt {
    const { marks } = this;
    const resource = plainSpelling(asSpelt);
    const authority = resource.slice(0, resource.indexOf('/'));
    let at = Math.min(
      marks.effect('url', resource, since),
      marks.effect('path', withoutQuery(resource), since),
      marks.effect('host', authority, since),
      marks.effect('host', authority.replace(/:\d+$/, ''), since),
    );
    for (const length of this.prefixLengths) {
      if (length <= resource.length) at = Math.min(at, marks.effect('prefix', resource.slice(0, length), since));
    }
    return at;
  }

  /** The effect of purging other URLs that have this resource in their key. */
  byKey(resource: string, recipe: KeyRecipe, since: number): PurgedAt {
    if (recipe.folding === undefined) return UNTOUCHED;
    const folded = this.folded.get(recipe.folding) ?? { count: 0, marks: new Marks() };
    this.folded.set(recipe.folding, folded);
    for (const purge of this.log.slice(folded.count)) {
      if (purge.kind !== 'url' && purge.kind !== 'path') continue;
      const path = withoutQuery(purge.target);
      const slash = path.indexOf('/');
      const key = recipe.resource(path.slice(0, slash), path.slice(slash), purge.target.slice(path.length));
      const target = purge.kind === 'url' ? key : withoutQuery(key);
      if (target !== purge.target) folded.marks.set(purge, plainSpelling(target));
    }
    folded.count = this.log.length;
    const { marks } = folded;
    const plain = plainSpelling(resource);
    return Math.min(marks.effect('url', plain, since), marks.effect('path', withoutQuery(plain), since));
  }

  private note(purge: Purge): void {
    this.log.push(purge);
    this.marks.set(purge);
    if (purge.kind !== 'prefix') return;
    this.prefixLengths.add(comparedTarget(purge).length);
    this.hasQueryPrefix ||= purge.target.includes('?');
  }

  private restart(floor: number, purges: readonly Purge[]): void {
    this.floor = floor;
    this.hasQueryPrefix = false;
    this.log = [];
    this.marks = new Marks();
    this.prefixLengths = new Set();
    this.folded = new Map();
    for (const purge of purges) this.note(purge);
  }
}
