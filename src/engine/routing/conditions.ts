import { utf8Bytes } from '../../expression';
import type { Path } from '../../model/problem';
import { type HttpMatch, isJwtClaim, type StringMatch } from '../../model/routing/match';
import { compileStringMatch } from '../../model/routing/string-match';
import { hasDotSegment, normalizePath } from '../http/path';
import type { EdgeRequest } from '../request';
import { compilePathMatch } from './path-spelling';
import { fromWire, gatewayHeader, pseudoHeader } from './request-header';

/** One of the things that a match block asks of a request. */
export interface Condition {
  /** Within the block: `['uri']`, or `['headers', 'x-canary']`. */
  readonly field: Path;
  readonly expected: StringMatch;
  /** What the request has there. Empty if it has nothing. */
  actual(request: EdgeRequest): readonly string[];
  holds(request: EdgeRequest): boolean;
}

function single(field: string, expected: StringMatch, read: (request: EdgeRequest) => string): Condition {
  const test = compileStringMatch(expected);
  return { field: [field], expected, actual: (request) => [read(request)], holds: (request) => test(read(request)) };
}

/** A path or the start of one, with its escapes spelt as in a normalised path. */
export function asRequested(text: string): string {
  // The letter keeps a final `/.` from being taken for a whole segment.
  const continued = `${utf8Bytes(text)}x`;
  return text.startsWith('/') && !hasDotSegment(continued) ? (normalizePath(continued)?.slice(0, -1) ?? text) : text;
}

function uriCondition({ exact, prefix, regex }: StringMatch, ignoreCase: boolean | undefined): Condition {
  const expected = { exact: exact && asRequested(exact), prefix: prefix && asRequested(prefix), regex };
  const test = compilePathMatch(expected, ignoreCase);
  return { field: ['uri'], expected, actual: (request) => [request.path], holds: (request) => test(request.path) };
}

function headerCondition(field: 'headers' | 'withoutHeaders', written: string, expected: StringMatch): Condition {
  const name = written.toLowerCase();
  const own = pseudoHeader(name) ?? gatewayHeader(name);
  const actual = (request: EdgeRequest): readonly string[] => (own ? [own(request)] : request.headerLines(name));
  const described = { field: [field, written], expected, actual };
  if (isJwtClaim(name)) return { ...described, holds: () => false };

  const test = compileStringMatch(expected);
  const hits = (line: string): boolean => test(fromWire(line));
  if (field === 'headers') return { ...described, holds: (request) => actual(request).some(hits) };
  const absenceHits = (expected.exact ?? expected.prefix ?? expected.regex) !== undefined && test('');
  return {
    ...described,
    holds(request) {
      const lines = actual(request);
      return !(lines.length === 0 ? absenceHits : lines.some(hits));
    },
  };
}

function queryCondition(name: string, expected: StringMatch): Condition {
  const test = compileStringMatch(expected);
  const actual = (request: EdgeRequest): readonly string[] => request.args(name).slice(0, 1);
  return { field: ['queryParams', name], expected, actual, holds: (request) => actual(request).some(test) };
}

function isAnyPath({ exact, prefix = '', regex = '.*' }: StringMatch): boolean {
  return exact === undefined && '/'.startsWith(prefix) && ['.*', '/.*'].includes(regex);
}

/** None for a catch-all. A Gateway's port is settled before this; a default listener's is known only from a request. */
export function conditionsOf(match: HttpMatch, gatewayPort: number | undefined): Condition[] {
  const { uri, scheme, method, authority, port } = match;
  const asksPort = port !== undefined && gatewayPort === undefined;
  return [
    uri && !isAnyPath(uri) ? uriCondition(uri, match.ignoreUriCase) : [],
    scheme ? single('scheme', scheme, (request) => request.scheme) : [],
    method ? single('method', method, (request) => request.method) : [],
    authority ? single('authority', authority, (request) => request.rawAuthority) : [],
    asksPort ? single('port', { exact: String(port) }, (request) => String(request.serverPort)) : [],
    ...(['headers', 'withoutHeaders'] as const).map((field) =>
      Object.entries(match[field] ?? {}).map(([name, expected]) => headerCondition(field, name, expected)),
    ),
    Object.entries(match.queryParams ?? {}).map(([name, expected]) => queryCondition(name, expected)),
  ].flat();
}
