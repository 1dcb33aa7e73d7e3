import { z } from 'zod';
import { checked, object, optional } from '../model/schema';

export const MOST_TARGETS = 1000;
const LONGEST_TARGET = 8192;

function targets(pattern: RegExp, message: string, remedy: string): z.ZodArray<z.ZodString> {
  const target = checked(z.string().max(LONGEST_TARGET), (text) =>
    pattern.test(text) ? undefined : { message, remedy },
  );
  return z.array(target).max(MOST_TARGETS);
}

const AUTHORITY = String.raw`([\w.~-]+|\[[\da-f:.]+\])(:\d{1,5})?`;

const urls = targets(
  new RegExp(String.raw`^https?://${AUTHORITY}([/?#](?!.*%00)\P{Cc}*)?$`, 'iu'),
  'This is not a URL.',
  "Write it whole, as in 'https://shop.example.com/logo.png'.",
);

const hosts = targets(
  new RegExp(`^${AUTHORITY}$`, 'i'),
  'This is not a host.',
  "Write one name, such as 'shop.example.com', with no scheme, path or wildcard.",
);

const tags = targets(/^[^\s,\p{Cc}]+$/u, 'This is not a tag.', 'List each tag on its own, with no space or comma.');

export const purgeRequest = checked(
  object('PurgeRequest', {
    urls: optional(
      urls,
      'Purges every variant, key form and segment of these URLs, under either scheme. One that ends in `*` is a prefix.',
      'none',
    ),
    ignoreQuery: optional(z.boolean(), 'Purges `urls` with any query.', 'false'),
    prefixes: optional(urls, 'Purges the URLs that start with one of these, under either scheme.', 'none'),
    tags: optional(tags, 'Purges the responses whose Cache-Tag lists one of these.', 'none'),
    hosts: optional(hosts, 'Purges all of these hosts: on any port, unless one is given.', 'none'),
    all: optional(z.boolean(), 'Purges everything.', 'false'),
    soft: optional(z.boolean(), 'Marks the objects stale, so that they are validated and not fetched anew.', 'false'),
  }),
  ({ urls, ignoreQuery, prefixes, tags, hosts, all }) => {
    if (!all && ![urls, prefixes, tags, hosts].some((list) => list?.length)) {
      return { message: 'It names nothing to purge.', remedy: 'Give a URL, a prefix, a tag, a host or all.' };
    }
    if (ignoreQuery && !urls?.length) {
      return { at: ['ignoreQuery'], message: 'It applies to URLs only.', remedy: 'Give a URL, or remove it.' };
    }
    return undefined;
  },
);

export type PurgeRequest = z.infer<typeof purgeRequest>;
