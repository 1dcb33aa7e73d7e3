import type { CacheRule } from '../../model/rules/cache-rule';
import { rule as commonProps } from '../../model/rules/rule';
import { type StatusCodeTtl, statusTtlEntries } from '../../model/rules/status-code-ttl';
import type { Site } from '../../model/site';
import { bytes, milliseconds } from '../../model/units';
import type { CompiledRule } from '../matching/rule-list';
import type { RuleIdentity } from '../request';
import { DEFAULT_KEY, type KeyRecipe } from './key';

export type Eligibility = 'eligible' | 'dynamic' | 'bypass';
export type CacheProfile = NonNullable<Site['cacheProfile']>;

/** A TTL from the config, and how it meets the origin's cache headers. */
export interface TtlPolicy {
  readonly ttlMs: number | undefined;
  /** The rule that gives `ttlMs`. */
  readonly rule: RuleIdentity | undefined;
  readonly honorOriginTtl: boolean;
  readonly ignoreOriginNoCache: boolean;
  readonly followEdgeTtl: boolean;
  readonly forceRevalidation: boolean;
}

/** What a set of matching rules comes to. Requests that match the same rules of one config share one object. */
export interface CacheSettings {
  readonly profile: CacheProfile;
  readonly eligibility: Eligibility;
  readonly edge: TtlPolicy;
  /** The StatusCodeTtl that wins for a status. */
  statusTtl(status: number): TtlPolicy | undefined;
  /** False for BYPASS, and for DYNAMIC with no StatusCodeTtl. */
  readonly mayStore: boolean;
  /** A rule says `cache: true` or sets nothing, so that a lifetime is guessed for more than the static extensions. */
  readonly guessesForAnyUrl: boolean;
  readonly browserTtl: number | 'no-cache' | undefined;
  readonly staleWhileRevalidateMs: number | undefined;
  readonly staleIfErrorMs: number | undefined;
  readonly key: KeyRecipe;
  readonly rangeMode: 'follow' | 'off' | 'always';
  readonly segmentBytes: number;
  readonly stripsSetCookie: boolean;
  readonly honorClientCacheControl: boolean;
}

export type MatchedCacheRule = CompiledRule<KeyRecipe | undefined, 'cacheRules'>;
export type MatchedStatusRule = CompiledRule<StatusScope, 'statusCodeTtls'>;

export interface StatusScope {
  /** Lower wins. */
  readonly rank: number;
  covers(request: { readonly path: string; readonly extension: string }): boolean;
}

type Switch = Exclude<keyof TtlPolicy, 'ttlMs' | 'rule'>;

function ttlPolicy(
  ttlMs: number | undefined,
  rule: RuleIdentity | undefined,
  isOn: (name: Switch) => unknown,
): TtlPolicy {
  return {
    ttlMs,
    rule,
    honorOriginTtl: isOn('honorOriginTtl') === true,
    ignoreOriginNoCache: isOn('ignoreOriginNoCache') === true,
    followEdgeTtl: isOn('followEdgeTtl') === true,
    forceRevalidation: isOn('forceRevalidation') === true,
  };
}

function statusTable(rule: RuleIdentity, spec: StatusCodeTtl): Map<string, TtlPolicy> {
  const entries = statusTtlEntries(spec.ttl);
  return new Map(entries.map(([status, ttl]) => [status, ttlPolicy(milliseconds(ttl), rule, (name) => spec[name])]));
}

function statusLookup(rules: readonly MatchedStatusRule[]): CacheSettings['statusTtl'] {
  const ranked = rules.toSorted((a, b) => a.action.rank - b.action.rank);
  const tables = ranked.map((rule) => statusTable(rule, rule.spec));
  return (status) => {
    for (const table of tables) {
      // A 206 is a piece of a 200, and is kept as long unless it is listed itself.
      const policy = table.get(String(status)) ?? table.get(status === 206 ? '200' : `${Math.floor(status / 100)}xx`);
      if (policy) return policy;
    }
    return undefined;
  };
}

function propsSetBy({ spec }: MatchedCacheRule): string[] {
  return Object.entries(spec).flatMap(([prop, value]) => (value === undefined || prop in commonProps ? [] : prop));
}

/** `range` says how large objects are fetched, and nothing of which are stored. */
function makesEligible(rule: MatchedCacheRule): boolean {
  return propsSetBy(rule).join() !== 'range';
}

export function settingsOf(
  profile: CacheProfile,
  isStatic: boolean,
  rules: readonly MatchedCacheRule[],
  statusRules: readonly MatchedStatusRule[],
): CacheSettings {
  const setter = (prop: keyof CacheRule): MatchedCacheRule | undefined =>
    rules.find(({ spec }) => spec[prop] !== undefined);
  const first = <Prop extends keyof CacheRule>(prop: Prop): CacheRule[Prop] | undefined => setter(prop)?.spec[prop];

  const isEligible = isStatic || rules.some(makesEligible);
  const eligibility = first('cache') === false ? 'bypass' : isEligible ? 'eligible' : 'dynamic';
  const browserTtl = first('browserTtl');
  return {
    // All that a hit reads comes first, to lie in one line of the processor's cache.
    eligibility,
    mayStore: eligibility === 'eligible' || (eligibility === 'dynamic' && statusRules.length > 0),
    key: setter('key')?.action ?? DEFAULT_KEY,
    honorClientCacheControl: first('honorClientCacheControl') ?? false,
    profile,
    guessesForAnyUrl: first('cache') === true || rules.some((rule) => propsSetBy(rule).length === 0),
    edge: ttlPolicy(milliseconds(first('edgeTtl')), setter('edgeTtl'), first),
    statusTtl: statusLookup(statusRules),
    browserTtl: browserTtl === 'no-cache' ? browserTtl : milliseconds(browserTtl),
    staleWhileRevalidateMs: milliseconds(first('staleWhileRevalidate')),
    staleIfErrorMs: milliseconds(first('staleIfError')),
    rangeMode: first('range')?.mode ?? 'follow',
    segmentBytes: bytes(first('range')?.segmentSize ?? '512KB'),
    stripsSetCookie: first('setCookie') === 'strip',
  };
}

/** Settings under which the origin's cache headers alone say how long a response serves. */
export function withoutTtlRules(settings: CacheSettings): CacheSettings {
  const edge = ttlPolicy(undefined, undefined, () => false);
  return { ...settings, edge, staleWhileRevalidateMs: undefined, staleIfErrorMs: undefined };
}
