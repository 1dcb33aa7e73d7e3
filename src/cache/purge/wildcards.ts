import { MOST_TARGETS, type PurgeRequest } from '../purge-request';

/** The part of a URL that a purge goes by. */
export function significantPart(url: string, ignoresQuery = false): string {
  return url.split(ignoresQuery ? /[?#]/ : '#', 1)[0] as string;
}

export function withoutTrailingStars(url: string): string {
  let end = url.length;
  while (url[end - 1] === '*') end--;
  return url.slice(0, end);
}

/**
 * The requests that carry a purge out, with each URL that ends in `*` as a prefix. This is done before the fleet hears
 * of the purge, and each request is valid for release 0.1.0, so that its nodes take the same objects.
 */
export function expandWildcards(request: PurgeRequest): PurgeRequest[] {
  const { urls = [], prefixes = [], ignoreQuery, soft } = request;
  const isWild = (url: string): boolean => significantPart(url, ignoreQuery).endsWith('*');
  const starts = [
    ...prefixes.map((prefix) => significantPart(prefix)),
    ...urls.filter(isWild).map((url) => significantPart(url, ignoreQuery)),
  ];
  if (!starts.some((start) => start.endsWith('*'))) return [request];

  const exact = urls.filter((url) => !isWild(url));
  const all = starts.map(withoutTrailingStars);
  const first = {
    ...request,
    urls: exact,
    ignoreQuery: exact.length > 0 && ignoreQuery,
    prefixes: all.slice(0, MOST_TARGETS),
  };
  return all.length > MOST_TARGETS ? [first, { prefixes: all.slice(MOST_TARGETS), soft }] : [first];
}
