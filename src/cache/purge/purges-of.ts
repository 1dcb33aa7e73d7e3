import { utf8Bytes } from '../../expression';
import { urlParts } from '../http/resource';
import type { PurgeRequest } from '../purge-request';
import type { Purge, PurgeKind } from './purge-list';

function resources(urls: readonly string[], withQuery: boolean): string[] {
  return urls
    .flatMap((url) => urlParts(url) ?? [])
    .map(({ authority, path, search }) => authority + path + (withQuery ? search : ''));
}

/** Keys leave out a default port. */
function hostTarget(host: string): string {
  return host.toLowerCase().replace(/\.?(:(80|443))?$|\.(?=:\d+$)/, '');
}

export function purgesOf(request: PurgeRequest, sequence: number, time: number): Purge[] {
  const { urls = [], ignoreQuery, prefixes = [], tags = [], hosts = [], all, soft = false } = request;
  const each = (kind: PurgeKind, targets: readonly string[]): Purge[] =>
    targets.map((target) => ({ sequence, time, kind, target, soft }));
  if (all) return each('all', ['']);
  return [
    ...each(ignoreQuery ? 'path' : 'url', resources(urls, !ignoreQuery)),
    ...each('prefix', resources(prefixes, true)),
    ...each('tag', tags.map(utf8Bytes)),
    ...each('host', hosts.map(hostTarget)),
  ];
}
