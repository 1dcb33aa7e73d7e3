import type { Fields } from '../http/fields';

/** Cache directives by lower-case name. One with no argument has the empty string. */
export type Directives = ReadonlyMap<string, string>;

const NONE: Directives = new Map();
const MEMBER = /(?:"(?:[^"\\]|\\.)*"|[^,])+/g;

/** Of a directive that is repeated, the first counts (RFC 9111, 4.2.1), unless a later one is more restrictive. */
export function parseDirectives(value: string | undefined): Directives {
  if (value === undefined) return NONE;
  const directives = new Map<string, string>();
  for (const member of value.match(MEMBER) ?? []) {
    const equals = member.includes('=') ? member.indexOf('=') : member.length;
    const name = member.slice(0, equals).trim().toLowerCase();
    const argument = member.slice(equals + 1).trim();
    const unquoted = /^".*"$/.test(argument) ? argument.slice(1, -1).replace(/\\(.)/g, '$1') : argument;
    const before = directives.get(name);
    if (before === undefined || unquoted === '') directives.set(name, unquoted);
    else if (name === 'no-cache' && before !== '') directives.set(name, `${before}, ${unquoted}`);
  }
  return directives;
}

const KEY = String.raw`[a-z*][a-z\d_.*-]*`;
const BARE_ITEM = String.raw`(?:-?\d{1,15}(?:\.\d{1,3})?|"(?:[ !#-[\]-~]|\\["\\])*"|[A-Za-z*][\w!#$%&'*+.^\x60|~:/-]*|:[A-Za-z\d+/=]*:|\?[01])`;
const PARAMETERS = `(?:; *${KEY}(?:=${BARE_ITEM})?)*`;
const DICTIONARY_MEMBER = new RegExp(
  String.raw`(${KEY})(?:=(${BARE_ITEM}|\([^()]*\)))?${PARAMETERS}[ \t]*(?:,[ \t]*(?!$)|$)`,
  'y',
);
const TAKES_SECONDS = new Set(['max-age', 's-maxage', 'stale-while-revalidate', 'stale-if-error']);

/**
 * CDN-Cache-Control is a structured dictionary, and is ignored whole if it is empty or does not parse (RFC 9213, 2.1).
 * Seconds of another type than an integer stay as they are written, and so cannot be read.
 */
function parseTargeted(value: string | undefined): Directives | undefined {
  if (!value) return undefined;
  const directives = new Map<string, string>();
  DICTIONARY_MEMBER.lastIndex = 0;
  while (DICTIONARY_MEMBER.lastIndex < value.length) {
    const [, name, item = '?1'] = DICTIONARY_MEMBER.exec(value) ?? [];
    if (name === undefined) return undefined;
    if (item === '?0') directives.delete(name);
    else if (TAKES_SECONDS.has(name)) directives.set(name, item);
    else directives.set(name, item === '?1' ? '' : item.replace(/^"|"$/g, ''));
  }
  return directives;
}

/** What the origin asks of a shared cache. */
export interface OriginDirectives {
  readonly directives: Directives;
  /** They come from CDN-Cache-Control, which puts Cache-Control, Expires and Pragma out of force. */
  readonly isTargeted: boolean;
  /** Said in either header, with or without field names. */
  readonly isPrivate: boolean;
}

export function originDirectives(fields: Fields): OriginDirectives {
  const general = parseDirectives(fields.get('cache-control'));
  const targeted = parseTargeted(fields.get('cdn-cache-control'));
  const directives = targeted ?? general;
  return {
    directives,
    isTargeted: targeted !== undefined,
    isPrivate: general.has('private') || directives.has('private'),
  };
}

/** The most that a cache need tell apart (RFC 9111, 1.2.2). */
const GREATEST_DELTA = 2 ** 31;

/** Milliseconds of a delta-seconds value; undefined for anything else. */
export function deltaMs(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) ? Math.min(Number(text), GREATEST_DELTA) * 1000 : undefined;
}
