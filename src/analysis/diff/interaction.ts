import type { Guard } from '../../expression';
import { RULE_TRAITS } from '../kinds';
import { headerOfProp, headerProp } from '../kinds/headers';
import { type Pair, subjectOf } from './alignment';
import type { Result } from './comparison';
import type { Subject, SubjectKind } from './subjects';

// Which rules are worth trying together, or keeping apart. It steers the search, and decides nothing that is reported.

const CACHING: readonly SubjectKind[] = ['site', 'cacheRules', 'statusCodeTtls'];
const CHOOSING_UPSTREAM: readonly SubjectKind[] = ['route', 'originRules', 'site'];

/** True only if no request can have what both ask for. */
export function areApart(a: Guard | undefined, b: Guard | undefined): boolean {
  if (!a || !b) return false;
  const isPath = ({ by }: Guard): boolean => by === 'path' || by === 'prefix';
  if (a.by !== b.by && !(isPath(a) && isPath(b))) return false;
  const meets = (x: string, y: string): boolean =>
    x === y || (a.by === 'prefix' && y.startsWith(x)) || (b.by === 'prefix' && x.startsWith(y));
  return !a.values.some((x) => b.values.some((y) => meets(x, y)));
}

function editsHeader({ parts }: Subject, test: (header: string) => boolean): boolean {
  return [...parts.keys()].flatMap((part) => headerOfProp(part) ?? []).some(test);
}

function bearsOnCaching(subject: Subject): boolean {
  const isAboutCaching = (header: string): boolean => /cache-control|expires|pragma|set-cookie|vary/.test(header);
  return (
    CACHING.includes(subject.kind) || (subject.kind === 'responseHeaderRules' && editsHeader(subject, isAboutCaching))
  );
}

/** Whether what one does to a request can depend on the other's applying too. */
export function interacts(other: Subject, subject: Subject): boolean {
  const kinds = [other.kind, subject.kind];
  if (other.kind === 'site') return false;
  if (kinds.every((kind) => CHOOSING_UPSTREAM.includes(kind)) || [other, subject].every(bearsOnCaching)) return true;
  const isOfHeaders = other.kind.endsWith('HeaderRules');
  return (
    other.kind === subject.kind &&
    (!isOfHeaders || editsHeader(other, (header) => subject.parts.has(headerProp(header))))
  );
}

function canAnswer({ kind }: Subject): boolean {
  return kind === 'route' || (kind !== 'site' && RULE_TRAITS[kind].answers === true);
}

/** The rules and routes that refused or answered a request before those in `own` could act on it. */
export function answerers({ isAnswered, applied }: Result, ...own: Pair[]): Pair[] {
  const others = isAnswered ? [...applied].filter((pair) => !own.includes(pair)) : [];
  return others.filter((pair) => canAnswer(subjectOf(pair)));
}
