import { asRequested } from '../../engine/routing/conditions';
import type { Expression } from '../../expression';
import { call, compare, field, join, literal } from '../../expression/tree';
import { hostPattern } from '../../model/host';
import { type HttpMatch, isJwtClaim, type StringMatch } from '../../model/routing/match';
import type { AccessRule } from '../../model/rules/access-rule';
import type { StatusCodeTtl } from '../../model/rules/status-code-ttl';

// What configs say of requests outside `when`, as conditions, so that one search finds requests for them all.

export const ALWAYS = literal(true);
export const PATH = field('http.request.uri.path');
export const HOST = field('http.host');

export function header(name: string): Expression {
  return field('http.request.headers', name);
}

export function not(operand: Expression): Expression {
  return { kind: 'not', operand };
}

export function equals(subject: Expression, value: string | number): Expression {
  return compare(subject, 'eq', literal(value));
}

export function isLike(subject: Expression, pattern: string): Expression {
  return pattern.includes('*') ? compare(subject, 'wildcard', literal(pattern)) : equals(subject, pattern);
}

export function stringTest(subject: Expression, { exact, prefix, regex }: StringMatch): Expression {
  if (exact !== undefined) return equals(subject, exact);
  if (prefix !== undefined) return call('starts_with', subject, literal(prefix));
  return regex === undefined ? call('exists', subject) : compare(subject, 'matches', literal(`^(?:${regex})$`));
}

function uriTest({ exact, prefix, regex }: StringMatch, ignoreCase = false): Expression {
  const spelt = (text?: string): string | undefined =>
    text && (ignoreCase ? asRequested(text).toLowerCase() : asRequested(text));
  const subject = ignoreCase && regex === undefined ? call('lower', PATH) : PATH;
  return stringTest(subject, { exact: spelt(exact), prefix: spelt(prefix), regex });
}

const PSEUDO_HEADERS = new Map([
  [':authority', header('host')],
  [':method', field('http.request.method')],
  [':path', field('http.request.uri')],
  [':scheme', field('http.request.scheme')],
]);

function headerTest(name: string, test: StringMatch): Expression {
  return isJwtClaim(name) ? literal(false) : stringTest(PSEUDO_HEADERS.get(name.toLowerCase()) ?? header(name), test);
}

export function matchCondition(match: HttpMatch): Expression {
  const { uri, scheme, method, authority, port, headers = {}, withoutHeaders = {}, queryParams = {} } = match;
  const parts = { ':scheme': scheme, ':method': method, ':authority': authority, ...headers };
  return join('and', [
    ...(uri ? [uriTest(uri, match.ignoreUriCase)] : []),
    ...Object.entries(parts).flatMap(([name, test]) => (test ? headerTest(name, test) : [])),
    ...Object.entries(withoutHeaders).map(([name, test]) => not(headerTest(name, test))),
    ...Object.entries(queryParams).map(([name, test]) => stringTest(field('http.request.uri.args', name), test)),
    ...(port === undefined ? [] : [equals(field('nginx.var', 'server_port'), String(port))]),
  ]);
}

export function scopeCondition({ extensions, directory }: StatusCodeTtl): Expression {
  if (extensions) {
    const members = extensions.map((written) => ({ kind: 'string' as const, value: written.replace(/^\./, '') }));
    return { kind: 'in', subject: field('http.request.uri.path.extension'), members };
  }
  const itself = asRequested(directory ?? '').replace(/\/$/, '');
  return itself === '' ? ALWAYS : join('or', [stringTest(PATH, { prefix: `${itself}/` }), equals(PATH, itself)]);
}

function refererRefusal({ allow, deny, exact, allowEmpty }: NonNullable<AccessRule['referer']>): Expression {
  const referer = header('referer');
  const domains = (allow ?? deny ?? [])
    .map(hostPattern)
    .flatMap((domain) => (exact ? domain : [domain, `*.${domain}`]));
  const isListed = join(
    'or',
    domains.map((domain) => isLike(referer, `https://${domain}/`)),
  );
  const isSent = call('exists', referer);
  const refused = join('and', [allow ? not(isListed) : isListed, isSent]);
  return (allowEmpty ?? !allow) ? refused : join('or', [refused, not(isSent)]);
}

/** Holds, near enough to search by, for the requests that an access rule refuses once it applies. */
export function refusalCondition({ ip, referer, userAgent }: AccessRule): Expression {
  if (referer) return refererRefusal(referer);
  const list = ip ?? userAgent;
  if (!list) return ALWAYS;
  const entries = list.allow ?? list.deny ?? [];
  const members = entries.map((value) => ({ kind: 'address' as const, value }));
  const agent = (pattern: string): Expression => compare(field('http.user_agent'), 'wildcard', literal(pattern));
  const isListed: Expression = ip
    ? { kind: 'in', subject: field(ip.source === 'xff' ? 'ip.xff' : 'ip.src'), members }
    : join('or', entries.map(agent));
  return list.allow ? not(isListed) : isListed;
}
