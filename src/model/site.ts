import { z } from 'zod';
import { LIMITS } from './limits';
import { certificates, origin } from './origin';
import { ruleLists } from './rules';
import { host, patterned, secret } from './scalars';
import { object, optional, required } from './schema';

const listName = patterned(/^\w+$/, {
  message: 'This is not a name for a list.',
  remedy: 'Use letters, digits and underscores.',
});

export const lists = optional(
  z.record(listName, z.array(z.union([z.string(), z.number()])).max(LIMITS.listEntries)),
  'Named lists of strings, numbers or addresses, for `in $name` in conditions.',
  'none',
);

const privateKey = patterned(/-----BEGIN (\w+ )?PRIVATE KEY-----|^redacted:/, {
  message: 'This is not a PEM private key.',
  remedy: "Give the file's content, not its path.",
});

const tls = object('SiteTls', {
  certificate: required(certificates, 'The certificate and its chain, in PEM.'),
  key: required(secret(privateKey), 'Its private key, in PEM, not encrypted.'),
});

export const site = object('Site', {
  hosts: required(z.array(host).min(1), 'The hosts that it serves: exact, `*.suffix` or `*`.'),
  origin: optional(origin, 'Where requests go: a URL, or an object.', '404, unless a route or an origin rule matches'),
  tls: optional(tls, 'The certificate for its hosts.', 'it is served over plain HTTP only'),
  lists,
  cacheProfile: optional(z.enum(['cdn', 'rfc9111']), 'How statuses are cached when no rule gives a TTL.', 'cdn'),
  ...ruleLists,
});

export type Site = z.infer<typeof site>;
