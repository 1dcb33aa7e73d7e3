import { createHash } from 'node:crypto';
import { compileReplacement, compileValue, type Expression, type Facts, type Lists, utf8Bytes } from '../../expression';
import { compareText } from '../../model/config';
import type { RewriteRule } from '../../model/rules/rewrite-rule';
import { isPlainObject } from '../../model/walk';
import { readsOnlyThePath } from '../cache/key-coverage';
import type { RewriteAction } from '../cache/rewriting';
import type { OriginUrl } from '../http/message';
import { hasDotSegment, percentEncode } from '../http/path';
import { editQuery } from '../http/query';
import type { Compute, RuleContext } from '../matching/rule-list';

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

/** Equal for equal edits, in whatever order a tool has written their props. */
function digestOf(edit: object): string {
  const sorted = (_: string, value: unknown): unknown =>
    isPlainObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b))) : value;
  return createHash('sha256').update(JSON.stringify(edit, sorted)).digest('base64url').slice(0, 16);
}

function piecesOf(tree: Expression): Expression[] {
  return tree.kind === 'call' && tree.name === 'concat' ? tree.args.flatMap(piecesOf) : [tree];
}

function preparePathForm(
  { path }: RewriteRule,
  inputs: readonly Expression[],
  lists: Lists,
): RewriteAction['pathForm'] {
  if (path === undefined) return () => '';
  if (typeof path === 'string' || path.to !== undefined) return (rewritten) => rewritten.path;
  // Both wait for the first request that needs them, since most of a large config's rules may never meet one.
  let digest: string | undefined;
  let values: Compute[] | undefined;
  return (rewritten, request, leavesPathOut) => {
    if (path.expression !== undefined && !leavesPathOut) return rewritten.path;
    digest ??= digestOf(path);
    if (inputs.length === 0) return digest;
    values ??= inputs.map((input) => compileValue(input, lists));
    return digest + JSON.stringify(values.map((value) => value(request)));
  };
}

export function prepareRewrite(rule: RewriteRule, context: RuleContext): RewriteAction {
  const { path: written, query: edits } = rule;
  const newPath = written === undefined ? undefined : preparePath(written, context);
  const newQuery = edits && editQuery({ ...edits, drop: edits.delete });
  const expression = typeof written === 'object' ? written.expression : undefined;
  const pieces = expression === undefined ? [] : piecesOf(context.tree(expression));
  const inputs = pieces.filter((piece) => !readsOnlyThePath(piece));
  let queryForm = edits ? undefined : '';
  return {
    apply(url: OriginUrl, request: Facts): OriginUrl | undefined {
      const path = newPath ? asPath(newPath(url.path, request)) : url.path;
      if (hasDotSegment(path) || path.includes('%00')) return undefined;
      const query = newQuery?.(url.search.slice(1));
      return { path, search: query === undefined ? url.search : query && `?${query}` };
    },
    inputs,
    writesParameters: (edits?.add ?? edits?.modify) !== undefined,
    pathForm: preparePathForm(rule, inputs, context.lists),
    get queryForm(): string {
      queryForm ??= `?${digestOf(edits ?? {})}`;
      return queryForm;
    },
  };
}
