import { extensionKind } from '../../engine/cache/file-kinds';
import type { RuleSource } from '../../model/rule-sources';
import { settingsIn } from '../kinds/cache';
import { equals, METHOD } from '../samples/conditions';
import { type Case, impossibility, onlyValue, readingOf } from './cases';
import { Coverage } from './coverage';
import { type Fact, factOf, PATH_FIELD, subjectOf } from './facts';
import type { Input } from './inputs';
import { type KeyHolds, keyContents } from './key-contents';
import { type Linted, lintedRules } from './linted';

/** Some requests that a site may store: one case of a rule, or the static files that need no rule. */
export interface StoredScope {
  /** Left out for static files. */
  readonly rule?: Linted;
  readonly facts: Case;
  /** The position among the cache rules. Status TTLs and static files come after them all. */
  readonly order: number;
  /** There if the rule sets `key`. */
  readonly holds?: KeyHolds;
  /** The rule says `cache: true`, and so beats a later bypass. */
  readonly isForced?: boolean;
}

/** After so many proofs for one site, a scope that may overlap is taken to, so that lint stays quick. */
const MOST_PROOFS = 50_000;
const LAST = Number.MAX_SAFE_INTEGER;
const DEFAULT_KEY_HOLDS = keyContents({});
const STATIC_FILES: StoredScope = { facts: [], order: LAST };
const READS = ['GET', 'HEAD'].map((method) => factOf({ tree: equals(METHOD, method), lists: {}, wanted: true }));

/** The extension that every request has which meets a fact, if there is one. */
function extensionOf(fact: Fact): string | undefined {
  if (fact.subject === `${PATH_FIELD}.extension`) return onlyValue(fact);
  if (fact.subject !== PATH_FIELD) return undefined;
  if (onlyValue(fact) !== undefined) return readingOf(fact)?.request.extension;
  const { tree } = fact.goal;
  const ending = tree.kind === 'call' && tree.name === 'ends_with' ? tree.args[1] : undefined;
  return ending?.kind === 'string' ? /\.([^./]*)$|\/$/.exec(ending.value)?.[0].slice(1) : undefined;
}

function mayBeStatic(facts: Case): boolean {
  return facts.map(extensionOf).every((found) => found === undefined || extensionKind(found) !== undefined);
}

function mayBeRead(facts: Case): boolean {
  const ofMethod = facts.filter(({ goal }) => {
    const subject = subjectOf(goal.tree);
    return subject?.kind === 'field' && subject.name === 'http.request.method';
  });
  return ofMethod.length === 0 || READS.some((read) => !impossibility([read, ...ofMethod], undefined));
}

function areApart(a: Fact, b: Fact): boolean {
  if (a.subject === undefined || a.subject !== b.subject) return false;
  const valueA = onlyValue(a);
  const valueB = onlyValue(b);
  const startA = valueA ?? a.needsPrefix ?? '';
  const startB = valueB ?? b.needsPrefix ?? '';
  if (valueA !== undefined && valueB !== undefined) return valueA !== valueB;
  return !startA.startsWith(startB) && !startB.startsWith(startA);
}

/** A quick test that spares most pairs of rules a proof. */
function mayOverlap(some: Case, others: Case): boolean {
  for (const fact of some) for (const other of others) if (areApart(fact, other)) return false;
  return true;
}

function scopesOf(rule: Linted, more: Omit<StoredScope, 'rule' | 'facts'>): StoredScope[] {
  return rule.possible.map((facts) => ({ rule, facts, ...more }));
}

/** Which requests a site may store, and under which keys. Where it cannot be sure, it says that they may be stored. */
export class Storage {
  private readonly keyed: StoredScope[] = [];
  private readonly unkeyed: StoredScope[] = [];
  private readonly forced: StoredScope[];
  /** Each of these has the order of the rule that takes the requests. */
  private readonly keys = new Coverage<number>();
  private readonly bypasses = new Coverage<number>();
  private proofs = 0;

  constructor(
    sources: readonly RuleSource[],
    private readonly hosts: readonly string[] | undefined,
  ) {
    for (const { spec, cases } of lintedRules('accessRules', sources, hosts)) {
      if (spec.action === 'deny') this.bypasses.add(cases, -1);
    }
    lintedRules('cacheRules', sources, hosts).forEach((rule, order) => {
      const { cache, key } = rule.spec;
      if (cache === false) this.bypasses.add(rule.cases, order);
      if (key) {
        this.keys.add(rule.cases, order);
        this.keyed.push(...scopesOf(rule, { order, holds: keyContents(key), isForced: cache }));
      } else if (cache !== false && settingsIn(rule.spec).join() !== 'range') {
        this.unkeyed.push(...scopesOf(rule, { order, isForced: cache }));
      }
    });
    for (const rule of lintedRules('statusCodeTtls', sources, hosts)) {
      this.unkeyed.push(...scopesOf(rule, { order: LAST }));
    }
    this.unkeyed.push(STATIC_FILES);
    this.forced = [...this.keyed, ...this.unkeyed].filter(({ isForced }) => isForced).sort((a, b) => a.order - b.order);
  }

  /** Where requests that meet the facts may be stored under a key that lacks the input. With no input, under any key. */
  scopeLacking(facts: Case, input?: Input): StoredScope | undefined {
    if (!mayBeRead(facts) || impossibility(facts, this.hosts)) return undefined;
    if (this.bypasses.takers([facts]) && this.isBypassed(facts, this.firstForced(facts))) return undefined;
    // The first rule with a key decides it, so no rule matters after one that takes all these requests.
    const [lastKey] = this.keys.takers([facts]) ?? [];
    for (const scope of this.keyed) {
      if (scope.order > (lastKey ?? LAST)) break;
      if (mayOverlap(facts, scope.facts) && !(input && scope.holds?.(input)) && this.stores(scope, facts)) return scope;
    }
    if (lastKey !== undefined || (input && DEFAULT_KEY_HOLDS(input))) return undefined;
    return this.unkeyed.find((scope) => mayOverlap(facts, scope.facts) && this.stores(scope, facts));
  }

  private firstForced(facts: Case): number {
    return this.forced.find((scope) => mayOverlap(facts, scope.facts))?.order ?? LAST;
  }

  private isBypassed(facts: Case, before: number): boolean {
    return this.bypasses.takers([facts], (order) => order < before) !== undefined;
  }

  /** Whether some request that meets the facts may be stored with the scope's own key, or the default if it has none. */
  private stores(scope: StoredScope, facts: Case): boolean {
    if (scope !== STATIC_FILES && ++this.proofs > MOST_PROOFS) return true;
    const both = [...facts, ...scope.facts];
    if (scope === STATIC_FILES ? !mayBeStatic(facts) : !mayBeRead(both) || impossibility(both, this.hosts))
      return false;
    // A rule that beats a bypass is a scope of its own, but the key that it stores under may be this scope's.
    const before = scope.holds ? this.firstForced(both) : scope.isForced ? scope.order : LAST;
    if (this.isBypassed(both, before)) return false;
    return !this.keys.takers([both], (order) => !scope.holds || order < scope.order);
  }
}
