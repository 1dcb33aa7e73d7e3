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
import { Overlaps } from './overlaps';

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

function scopesOf(rule: Linted, more: Omit<StoredScope, 'rule' | 'facts'>): StoredScope[] {
  return rule.possible.map((facts) => ({ rule, facts, ...more }));
}

/** Which requests a site may store, and under which keys. Where it cannot be sure, it says that they may be stored. */
export class Storage {
  private readonly keyed: Overlaps<StoredScope>;
  private readonly unkeyed: Overlaps<StoredScope>;
  private readonly forced: Overlaps<StoredScope>;
  /** The keys that may leave out a part of the URL, each once. */
  private readonly foldingKeys: KeyHolds[];
  /** Each of these has the order of the rule that takes the requests. */
  private readonly keys = new Coverage<number>();
  private readonly bypasses = new Coverage<number>();
  private proofs = 0;

  constructor(
    sources: readonly RuleSource[],
    private readonly hosts: readonly string[] | undefined,
  ) {
    const folding = new Map<string, KeyHolds>();
    const keyed: StoredScope[] = [];
    const unkeyed: StoredScope[] = [];
    for (const { spec, cases } of lintedRules('accessRules', sources, hosts)) {
      if (spec.action === 'deny') this.bypasses.add(cases, -1);
    }
    lintedRules('cacheRules', sources, hosts).forEach((rule, order) => {
      const { cache, key } = rule.spec;
      if (cache === false) this.bypasses.add(rule.cases, order);
      if (key) {
        this.keys.add(rule.cases, order);
        const holds = keyContents(key);
        if (key.path || key.query) folding.set(JSON.stringify(key), holds);
        keyed.push(...scopesOf(rule, { order, holds, isForced: cache }));
      } else if (cache !== false && settingsIn(rule.spec).join() !== 'range') {
        unkeyed.push(...scopesOf(rule, { order, isForced: cache }));
      }
    });
    for (const rule of lintedRules('statusCodeTtls', sources, hosts)) {
      unkeyed.push(...scopesOf(rule, { order: LAST }));
    }
    this.foldingKeys = [...folding.values()];
    this.keyed = new Overlaps(keyed);
    this.unkeyed = new Overlaps(unkeyed);
    this.forced = new Overlaps([...keyed, ...unkeyed].filter(({ isForced }) => isForced));
  }

  /** False if every key of the site holds the input, which spares most edits any proof. */
  mayLack(input: Input): boolean {
    if (!DEFAULT_KEY_HOLDS(input)) return true;
    return this.foldingKeys.some((holds) => !holds(input));
  }

  /** Where requests that meet the facts may be stored under a key that lacks the input. With no input, under any key. */
  scopeLacking(facts: Case, input?: Input): StoredScope | undefined {
    if (!mayBeRead(facts) || impossibility(facts, this.hosts) || this.isBypassed(facts)) return undefined;
    // The first rule with a key decides it, so no rule matters after one that takes all these requests.
    const [lastKey = LAST] = this.keys.takers([facts]) ?? [];
    const stores = (scope: StoredScope): boolean => this.stores(scope, facts);
    const keyed = this.keyed.find(facts, ({ order, holds }) => order <= lastKey && !(input && holds?.(input)), stores);
    if (keyed || lastKey !== LAST || (input && DEFAULT_KEY_HOLDS(input))) return keyed;
    return this.unkeyed.find(facts, () => true, stores) ?? (stores(STATIC_FILES) ? STATIC_FILES : undefined);
  }

  /** Whether a bypass takes all these requests, and no earlier `cache: true` can take some of them back. */
  private isBypassed(facts: Case): boolean {
    const [bypass] = this.bypasses.takers([facts]) ?? [];
    return bypass !== undefined && !this.forced.find(facts, ({ order }) => order < bypass);
  }

  /** Whether some request that meets the facts may be stored with the scope's own key, or the default if it has none. */
  private stores(scope: StoredScope, facts: Case): boolean {
    if (scope !== STATIC_FILES && ++this.proofs > MOST_PROOFS) return true;
    const both = [...facts, ...scope.facts];
    if (scope === STATIC_FILES ? !mayBeStatic(facts) : !mayBeRead(both) || impossibility(both, this.hosts))
      return false;
    // A rule that beats a bypass is a scope of its own, but the key that it stores under may be this scope's.
    const beatsScope = (order: number): boolean => !scope.isForced || order < scope.order;
    if (scope.holds ? this.isBypassed(both) : this.bypasses.takers([both], beatsScope)) return false;
    return !this.keys.takers([both], (order) => !scope.holds || order < scope.order);
  }
}
