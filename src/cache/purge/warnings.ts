import { HostTable } from '../../engine/matching/host-table';
import type { Config } from '../../model/config';
import { hostPattern } from '../../model/host';
import { type Problem, type ProblemText, warningAt } from '../../model/problem';
import { urlParts } from '../http/resource';
import type { PurgeRequest } from '../purge-request';
import { significantPart, withoutTrailingStars } from './wildcards';

const STAR_IN_URL: ProblemText = {
  message: 'A * is a wildcard only at the end of a URL. This one matches only a * itself.',
  remedy: 'Purge a prefix that ends before it, or purge by a tag.',
};

const STAR_IN_TAG: ProblemText = {
  message: 'A tag has no wildcards. This * matches only a * itself.',
  remedy: 'List each tag, or have the origin give these responses a tag in common.',
};

const NO_SITE: ProblemText = {
  message: 'No site has this host, so nothing is served from the cache for it.',
  remedy: "Name the host that clients ask for, as it is in a site's hosts.",
};

/**
 * The targets of a purge that are unlikely to take what was meant, by their paths in the request. They are purged all
 * the same: a URL can hold a `*`, and a site that has been removed can come back to its objects.
 */
export function purgeWarnings(request: PurgeRequest, { sites = {} }: Config): Problem[] {
  const served = new HostTable<true>();
  for (const { hosts } of Object.values(sites)) for (const host of hosts) served.set(hostPattern(host), true);

  const ofHost = (url: string): ProblemText[] => {
    const host = urlParts(url)?.authority.replace(/:\d+$/, '');
    return host === undefined || served.match(host) ? [] : [NO_SITE];
  };
  const ofUrl = (url: string, ignoresQuery?: boolean): ProblemText[] => {
    const hasStar = withoutTrailingStars(significantPart(url, ignoresQuery)).includes('*');
    return hasStar ? [...ofHost(url), STAR_IN_URL] : ofHost(url);
  };
  const check = (list: 'urls' | 'prefixes' | 'tags' | 'hosts', find: (target: string) => ProblemText[]): Problem[] =>
    (request[list] ?? []).flatMap((value, index) =>
      find(value).map((text) => warningAt([list, index], text, { value })),
    );

  return [
    ...check('urls', (url) => ofUrl(url, request.ignoreQuery)),
    ...check('prefixes', (prefix) => ofUrl(prefix)),
    ...check('tags', (tag) => (tag.includes('*') ? [STAR_IN_TAG] : [])),
    ...check('hosts', (host) => ofHost(`http://${host}`)),
  ];
}
