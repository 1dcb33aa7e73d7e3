import { compileRegex, utf8Bytes } from '../../expression';
import { GROUP_REFERENCE, type Rewrite } from '../../model/routing/actions';
import type { HttpMatch } from '../../model/routing/match';
import type { OriginUrl } from '../http/message';
import { percentEncode } from '../http/path';
import { asRequested } from './conditions';
import { afterPrefix, escapedSpelling } from './path-spelling';

/** Text from a config as part of a URL. */
export function urlText(text: string): string {
  return utf8Bytes(text.trim()).replace(/[^!-~]|\\/g, percentEncode);
}

export function withLeadingSlash(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}

/** How many characters of a path a match block's `uri` accounts for, in the escaped spelling. Infinite for `exact` and `regex`. */
export function matchedLength({ uri = {} }: HttpMatch): number {
  return (uri.exact ?? uri.regex) === undefined
    ? escapedSpelling(asRequested(uri.prefix || '/')).length
    : Number.POSITIVE_INFINITY;
}

/** Slashes are not tidied where the two parts meet. */
export function replaceMatched(match: HttpMatch, replacement: string): (path: string) => string {
  const length = matchedLength(match);
  const start = urlText(replacement);
  return (path) => start + afterPrefix(path, length);
}

function replaceHits({ match, rewrite = '' }: NonNullable<Rewrite['uriRegexRewrite']>): (path: string) => string {
  const regex = compileRegex(match);
  const pieces = rewrite
    .split(GROUP_REFERENCE)
    .map((piece, index) => (index % 2 === 1 ? Number(piece) : urlText(piece)));
  return (path) =>
    regex.replaceAll(path, (groups) =>
      pieces.map((piece) => (typeof piece === 'number' ? (groups[piece] ?? '') : piece)).join(''),
    );
}

/** Undefined if the path is not rewritten. A query that the rewrite writes goes before the client's. */
export function compileRewrite(
  { uri, uriRegexRewrite }: Rewrite,
  match: HttpMatch,
): ((url: OriginUrl) => OriginUrl) | undefined {
  const edit = uri === undefined ? uriRegexRewrite && replaceHits(uriRegexRewrite) : replaceMatched(match, uri);
  if (!edit) return undefined;
  return ({ path, search }) => {
    const edited = withLeadingSlash(edit(path)).replaceAll('#', '%23');
    const mark = edited.indexOf('?');
    if (mark < 0) return { path: edited, search };
    return { path: edited.slice(0, mark), search: edited.slice(mark) + search.replace('?', '&') };
  };
}
