import { compileReplacement, type Facts, utf8Bytes } from '../../expression';
import type { RewriteRule } from '../../model/rules/rewrite-rule';
import { hasDotSegment, percentEncode } from '../http/path';
import { editQuery } from '../http/query';
import type { RuleContext } from '../matching/rule-list';

export interface OriginUrl {
  readonly path: string;
  /** With its `?`; empty if there is none. */
  readonly search: string;
}

type PathEdit = (path: string, request: Facts) => string;

function preparePath(written: NonNullable<RewriteRule['path']>, context: RuleContext): PathEdit {
  const { to = '', match, replace = '', expression } = typeof written === 'string' ? { to: written } : written;
  if (expression !== undefined) {
    const compute = context.value(expression);
    return (path, request) => compute(request) ?? path;
  }
  if (match !== undefined) return compileReplacement(match, replace, { encoded: true });
  const fixed = utf8Bytes(to);
  return () => fixed;
}

/** Whatever a rewrite computed stays a path: it cannot start a query or a new request line. */
function asPath(text: string): string {
  const path = text.replaceAll('\\', '/').replace(/[^!-~]|[?#]/g, percentEncode);
  return path.startsWith('/') ? path : `/${path}`;
}

/** Gives nothing when the new path has a dot segment or a NUL, by which a client could reach a file that was not meant. */
export type RewriteAction = (url: OriginUrl, request: Facts) => OriginUrl | undefined;

export function prepareRewrite(rule: RewriteRule, context: RuleContext): RewriteAction {
  const newPath = rule.path === undefined ? undefined : preparePath(rule.path, context);
  const newQuery = rule.query && editQuery({ ...rule.query, drop: rule.query.delete });
  return (url, request) => {
    const path = newPath ? asPath(newPath(url.path, request)) : url.path;
    if (hasDotSegment(path) || path.includes('%00')) return undefined;
    const query = newQuery?.(url.search.slice(1));
    return { path, search: query === undefined ? url.search : query && `?${query}` };
  };
}
