import type { EffectiveRoute } from '../../engine/routing';
import { type Expression, nodesOf, parseValue, wildcardParts } from '../../expression';
import { call, compare, field, join, literal } from '../../expression/tree';
import { allowedOriginsOf, type CorsPolicy } from '../../model/routing/cors-policy';
import type { Headers } from '../../model/routing/headers';
import type { RuleKind, RuleOf } from '../../model/rules';
import { type CacheKey, withoutLuaClasses } from '../../model/rules/cache-key';
import type { HeaderEdit } from '../../model/rules/header-rule';
import { statusTtlEntries } from '../../model/rules/status-code-ttl';
import { equals, header, isLike, not, PATH, stringTest } from './conditions';
import { FILLER } from './draft';

// Much of what a rule does shows only if the request, or the origin's answer, has something for it to act on.
// A probe is a condition that asks for that.

type Names = readonly string[] | Readonly<Record<string, unknown>> | undefined;

const STATUS = field('http.response.code');
const METHOD = field('http.request.method');
const QUERY = field('http.request.uri.query');

function answerHeader(name: string): Expression {
  return field('http.response.headers', name);
}

function present(subject: Expression): Expression {
  return call('exists', subject);
}

function matches(subject: Expression, pattern: string): Expression {
  return compare(subject, 'matches', literal(pattern));
}

function both(...parts: Expression[]): Expression {
  return join('and', parts);
}

function namesIn(...groups: Names[]): string[] {
  return groups.flatMap((names = []) => (Array.isArray(names) ? names : Object.keys(names)));
}

function parameters(...groups: Names[]): Expression[] {
  const named = namesIn(...groups).map((name) =>
    present(field('http.request.uri.args', wildcardParts(name).join(FILLER))),
  );
  return [...named, compare(QUERY, 'contains', literal('b=2&a=1'))];
}

/** Each field that a computed value reads is there, and each pattern in it has something to match. */
function inputsOf(expression: string | undefined): Expression[] {
  const tree = expression === undefined ? undefined : parseValue(expression, { phase: 'response' }).tree;
  const probes = (tree ? nodesOf(tree) : []).flatMap((node) => {
    if (node.kind === 'field') return present(node);
    const [subject, pattern] = node.kind === 'call' && node.name.endsWith('_replace') ? node.args : [];
    if (!subject || pattern?.kind !== 'string') return [];
    return node.kind === 'call' && node.name === 'regex_replace'
      ? matches(subject, pattern.value)
      : isLike(subject, pattern.value);
  });
  const varied = [matches(PATH, '/Sample\\.txt$'), ...parameters(), present(header('x-forwarded-for'))];
  return tree ? [both(...probes), ...probes, ...varied.map((more) => both(...probes, more))] : [];
}

const IMAGE = equals(field('http.request.uri.path.extension'), 'jpg');
const FRESH = equals(answerHeader('cache-control'), 'max-age=600');

const ANSWERS: readonly Expression[] = [
  FRESH,
  equals(answerHeader('cache-control'), 'no-store'),
  both(equals(answerHeader('etag'), '"1"'), equals(answerHeader('content-type'), 'text/html')),
  both(FRESH, equals(answerHeader('set-cookie'), `${FILLER}=1`)),
];

const STATUSES = [404, 302, 410].map((status) => equals(STATUS, status));
const FORWARDED = [FRESH, both(FRESH, IMAGE), equals(METHOD, 'POST')];

function keyInputs(key: CacheKey): Expression[] {
  const { query = {}, headers = {}, cookies = {} } = key;
  const variables = (key.variables ?? []).map(({ source, field: name, match = '.' }) => {
    const keyed = { header: 'headers', cookie: 'cookies', query: 'uri.args' }[source as string];
    const whole = { query: 'uri.query', path: 'uri.path' }[source as string] ?? source;
    return matches(
      name ? field(`http.request.${keyed}`, name) : field(`http.request.${whole}`),
      withoutLuaClasses(match),
    );
  });
  return [
    ...parameters(query.include, query.exclude, query.add, query.modify),
    ...(key.path ?? []).map(({ match }) => matches(PATH, match)),
    ...namesIn(headers.include, headers.presence, key.headerValues).map((name) => present(header(name))),
    ...namesIn(cookies.include, cookies.presence).map((name) => present(field('http.request.cookies', name))),
    ...(key.country ? [equals(field('ip.src.country'), 'DE')] : []),
    ...(key.language ? [equals(field('http.request.language'), 'de')] : []),
    ...(key.deceptionDefense ? [both(IMAGE, equals(answerHeader('content-type'), 'text/html'))] : []),
    ...variables,
  ];
}

function editInputs(edits: readonly HeaderEdit[], target: (name: string) => Expression): Expression[] {
  return edits.flatMap(({ name, value = '', expression }) => {
    const isCors = name.toLowerCase() === 'access-control-allow-origin';
    const origins = isCors ? value.split(',').map((origin) => isLike(header('origin'), origin.trim())) : [];
    const isThere = present(target(name));
    return [isThere, ...origins, ...inputsOf(expression).flatMap((input) => [input, both(isThere, input)])];
  });
}

const RULE_PROBES: { readonly [K in RuleKind]: (spec: RuleOf<K>) => Expression[] } = {
  accessRules: () => [],
  urlSignings: () => [],
  redirectRules: ({ expression }) => [...parameters(), ...inputsOf(expression)],
  originRules: () => FORWARDED,
  cacheRules: ({ key, edgeTtl }) => [
    ...(key ? keyInputs(key) : parameters()).map((input) => (edgeTtl === undefined ? both(input, FRESH) : input)),
    ...ANSWERS,
    ...STATUSES,
    equals(METHOD, 'HEAD'),
  ],
  statusCodeTtls: ({ ttl }) => {
    const codes = statusTtlEntries(ttl).flatMap(([status]) =>
      ['00', '04', '18'].map((end) => status.replace('xx', end)),
    );
    const statuses = [...new Set(codes)].map((code) => equals(STATUS, Number(code)));
    return [...statuses, ...statuses.flatMap((status) => ANSWERS.map((answer) => both(status, answer)))];
  },
  rewriteRules: ({ path, query = {} }) => [
    ...(typeof path === 'object' && path.match !== undefined ? [matches(PATH, path.match)] : []),
    ...inputsOf(typeof path === 'object' ? path.expression : undefined),
    ...parameters(query.add, query.delete, query.keepOnly, query.modify),
  ],
  requestHeaderRules: ({ headers }) => editInputs(headers, header),
  responseHeaderRules: ({ headers }) => editInputs(headers, answerHeader),
  throttleRules: () => [],
};

export function ruleProbes<K extends RuleKind>(kind: K, spec: RuleOf<K>): Expression[] {
  return RULE_PROBES[kind](spec);
}

/** For a site's own origin and cache profile. */
export const SITE_PROBES: readonly Expression[] = [
  ...FORWARDED,
  ...[...STATUSES, both(equals(STATUS, 400), FRESH)].map((status) => both(IMAGE, status)),
];

function corsInputs(policy: CorsPolicy): Expression[] {
  const origin = header('origin');
  const allowed = allowedOriginsOf(policy).map((match) =>
    match.exact === '*' ? present(origin) : stringTest(origin, match),
  );
  const preflight = both(
    equals(METHOD, 'OPTIONS'),
    equals(header('access-control-request-method'), 'PUT'),
    equals(header('access-control-request-headers'), 'x-sample'),
  );
  const looser = allowedOriginsOf(policy).flatMap(({ prefix }) =>
    prefix ? equals(origin, `${prefix}.example.net`) : [],
  );
  const origins = [...allowed, ...looser, equals(origin, 'https://elsewhere.example')];
  return origins.flatMap((test) => [test, both(test, preflight)]);
}

function editedHeaders({ request = {}, response = {} }: Headers = {}): Expression[] {
  return [
    ...namesIn(request.set, request.add, request.remove).map((name) => present(header(name))),
    ...namesIn(response.set, response.add, response.remove).map((name) => present(answerHeader(name))),
  ];
}

export function routeProbes({
  corsPolicy,
  headers,
  route = [],
  rewrite,
  redirect,
}: EffectiveRoute['spec']): Expression[] {
  const pattern = rewrite?.uriRegexRewrite?.match;
  return [
    ...(corsPolicy ? corsInputs(corsPolicy) : []),
    ...[headers, ...route.map((entry) => entry.headers)].flatMap(editedHeaders),
    ...(pattern === undefined ? [] : [matches(PATH, pattern)]),
    ...(rewrite || redirect ? [isLike(PATH, `*/${FILLER}`), ...parameters(), not(field('ssl'))] : []),
    ...FORWARDED,
  ];
}
