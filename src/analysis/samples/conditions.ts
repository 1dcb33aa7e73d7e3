import { asRequested } from '../../engine/routing/conditions';
import type { Expression } from '../../expression';
import { call, compare, field, join, literal } from '../../expression/tree';
import { type HttpMatch, isJwtClaim, type StringMatch } from '../../model/routing/match';

// What configs say of requests outside `when`, as conditions, so that one search finds requests for them all.

export const ALWAYS = literal(true);
export const PATH = field('http.request.uri.path');
export const HOST = field('http.host');
export const METHOD = field('http.request.method');
export const STATUS = field('http.response.code');

export function header(name: string): Expression {
  return field('http.request.headers', name);
}

export function answerHeader(name: string): Expression {
  return field('http.response.headers', name);
}

export function present(subject: Expression): Expression {
  return call('exists', subject);
}

export function matches(subject: Expression, pattern: string): Expression {
  return compare(subject, 'matches', literal(pattern));
}

export function both(...parts: Expression[]): Expression {
  return join('and', parts);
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
  return regex === undefined ? present(subject) : matches(subject, `^(?:${regex})$`);
}

function uriTest({ exact, prefix, regex }: StringMatch, ignoreCase = false): Expression {
  const spelt = (text?: string): string | undefined =>
    text && (ignoreCase ? asRequested(text).toLowerCase() : asRequested(text));
  const subject = ignoreCase && regex === undefined ? call('lower', PATH) : PATH;
  return stringTest(subject, { exact: spelt(exact), prefix: spelt(prefix), regex });
}

const PSEUDO_HEADERS = new Map([
  [':authority', header('host')],
  [':method', METHOD],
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
