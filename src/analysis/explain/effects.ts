import type { RuleIdentity } from '../../engine';
import type { CompiledRule, DeclaredRule } from '../../engine/rule-list';
import type { AccessAction } from '../../engine/rules/access';
import type { RuleKind } from '../../model/rules';
import type { CacheRule } from '../../model/rules/cache-rule';
import type { HeaderEdit } from '../../model/rules/header-rule';
import { rule as commonProps } from '../../model/rules/rule';
import { statusTtlEntries } from '../../model/rules/status-code-ttl';
import { formatDuration, formatSize } from '../../model/units';
import type { Outcome } from '../simulation/outcome';
import { listed, routeName, ruleName, upstreamLabel } from '../wording';
import type { RuleTrace } from './explanation';

export type Effect = Pick<RuleTrace, 'result' | 'detail'>;

/** `matched` are the rules of the kind that the engine took up, `rule` among them. */
type Describe<K extends RuleKind> = (
  rule: DeclaredRule<K>,
  outcome: Outcome,
  matched: readonly DeclaredRule<K>[],
) => Effect;

export const ANSWERED_BEFORE: Effect = { result: 'skipped', detail: 'the request is answered before this' };

function applied(detail: string): Effect {
  return { result: 'applied', detail };
}

function overruled(detail: string): Effect {
  return { result: 'overruled', detail };
}

/** The settings that a cache rule sets. */
export function settingsIn(spec: CacheRule): (keyof CacheRule)[] {
  const props = Object.keys(spec) as (keyof CacheRule)[];
  return props.filter((prop) => spec[prop] !== undefined && !Object.hasOwn(commonProps, prop));
}

const describeAccess: Describe<'accessRules'> = (rule, { decision: { site, request }, answer }, matched) => {
  const refuses = (other: CompiledRule<AccessAction>): unknown => other.test(request) && other.action(request);
  const refuser = answer?.reason === 'denied' ? site?.access.rules.find(refuses) : undefined;
  const position = refuser ? matched.indexOf(rule) - matched.findIndex(({ spec }) => spec === refuser.spec) : -1;
  if (position > 0) return ANSWERED_BEFORE;
  const { ip, referer, userAgent } = rule.spec;
  const header = (name: string): string => `the ${name} ${JSON.stringify(request.header(name.toLowerCase()) ?? '')}`;
  const address = ip && `the address ${(ip.source === 'xff' ? request.forwarded : request.client).text}`;
  const subject = address ?? (referer && header('Referer')) ?? (userAgent && header('User-Agent')) ?? 'the request';
  return applied(position === 0 ? `denies ${subject}` : `lets ${subject} through`);
};

const describeCache: Describe<'cacheRules'> = (rule, _, matched) => {
  const settings = settingsIn(rule.spec).map((prop) => {
    const value = rule.spec[prop];
    const winner = matched.find(({ spec }) => spec[prop] !== undefined) as RuleIdentity;
    return { winner, text: typeof value === 'object' ? prop : `${prop} ${value}` };
  });
  const won = settings.filter(({ winner }) => winner === rule).map(({ text }) => text);
  const lost = settings.flatMap(({ winner, text }) => (winner === rule ? [] : `${text} loses to ${ruleName(winner)}`));
  if (won.length > 0) return applied([`sets ${listed(won)}`, ...lost].join('; '));
  return lost.length > 0 ? overruled(lost.join('; ')) : applied('makes the request eligible');
};

const describeStatusTtl: Describe<'statusCodeTtls'> = (rule, { decision: { cache }, status }) => {
  if (cache?.eligibility === 'bypass') return overruled('a cache rule bypasses the cache');
  const { rule: winner, ttlMs = 0 } = cache?.settings.statusTtl(status) ?? {};
  if (winner === rule) return applied(`gives status ${status} a TTL of ${formatDuration(ttlMs)}`);
  if (winner) return overruled(`${ruleName(winner)} gives status ${status} its TTL`);
  const statuses = statusTtlEntries(rule.spec.ttl).map(([listedStatus]) => listedStatus);
  return { result: 'unmatched', detail: `needs status ${listed(statuses, 'or')}, but it is ${status}` };
};

const VERBS: Readonly<Record<HeaderEdit['op'], string>> = {
  set: 'sets',
  change: 'changes',
  remove: 'removes',
  append: 'adds to',
};

/** Whether nothing of a header's earlier value outlives an edit. A computed value may be missing, and so may not. */
export function overwrites(later: HeaderEdit, earlier: HeaderEdit): boolean {
  const isSure = later.op === 'remove' || (later.op !== 'append' && later.value !== undefined);
  const isUndone = earlier.op !== 'remove' || later.op === 'set';
  return isSure && isUndone && later.name.toLowerCase() === earlier.name.toLowerCase();
}

type HeaderRule = DeclaredRule<'requestHeaderRules'> | DeclaredRule<'responseHeaderRules'>;

export function stageOf({ spec }: { readonly spec: object }): unknown {
  return ('stage' in spec && spec.stage) || 'client';
}

function describeHeaders(rule: HeaderRule, _: Outcome, matched: readonly HeaderRule[]): Effect {
  const later = matched.slice(matched.indexOf(rule) + 1).filter((other) => stageOf(other) === stageOf(rule));
  const edits = rule.spec.headers.map((edit) => {
    const winner = later.findLast(({ spec }) => spec.headers.some((other) => overwrites(other, edit)));
    return { winner, text: `${VERBS[edit.op]} ${edit.name}${winner ? `, which ${ruleName(winner)} overwrites` : ''}` };
  });
  const detail = edits.map(({ text }) => text).join('; ') + (stageOf(rule) === 'origin' ? ', before the cache' : '');
  return edits.every(({ winner }) => winner) ? overruled(detail) : applied(detail);
}

export const EFFECTS: { readonly [K in RuleKind]: Describe<K> } = {
  accessRules: describeAccess,
  urlSignings: ({ spec }, { answer }) =>
    applied(
      answer?.reason === 'bad-signature'
        ? `denies it: the ${spec.type} signature is missing, wrong or expired`
        : `accepts the ${spec.type} signature`,
    ),
  redirectRules: (_, { answer, decision, fields }) =>
    answer?.reason === 'redirect' && !decision.route
      ? applied(`redirects to ${fields.get('location')}`)
      : { result: 'unmatched', detail: 'its expression has no value for this request' },
  originRules: (_, { decision: { action } }) =>
    action.kind === 'forward' ? applied(`to ${upstreamLabel(action.upstream.name)}`) : ANSWERED_BEFORE,
  cacheRules: describeCache,
  statusCodeTtls: describeStatusTtl,
  rewriteRules: (_, { decision: { action } }) =>
    applied(action.kind === 'forward' ? `to ${action.url.path}${action.url.search}` : 'makes a path that is refused'),
  requestHeaderRules: describeHeaders,
  responseHeaderRules: describeHeaders,
  throttleRules: (_, { pace }) => applied(`limits it to ${formatSize(pace?.bytesPerSecond ?? 0)} a second`),
};

/** For a rule whose condition holds, and which the engine did not take up. */
export function passedOver(rule: DeclaredRule, { decision, fetch }: Outcome, matched: readonly DeclaredRule[]): Effect {
  const first = matched.at(-1);
  if (first && rule.kind !== 'responseHeaderRules') return overruled(`${ruleName(first)} comes first`);
  if (!fetch) return ANSWERED_BEFORE;
  return rule.kind === 'originRules' && decision.route
    ? overruled(`the route ${routeName(decision.route.route)} chooses the upstream`)
    : { result: 'skipped', detail: 'only GET and HEAD are cached' };
}
