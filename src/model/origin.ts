import { z } from 'zod';
import type { ProblemText } from './problem';
import { authority, patterned, port, timeout } from './scalars';
import { checked, type Finding, noted, object, optional, withoutEffect, withShorthand } from './schema';

function urlFault(text: string): ProblemText | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || (url.protocol !== 'http:' && url.protocol !== 'https:')) {
    return { message: 'This is not an http or https URL.', remedy: "Write it as 'https://origin.example.com:8443'." };
  }
  if (url.username || url.password) {
    return { message: 'An origin has no credentials.', remedy: 'Send Authorization with a RequestHeaderRule.' };
  }
  if (url.pathname !== '/' || url.search || url.hash) {
    return { message: 'An origin has no path or query.', remedy: 'Remove it, and change paths with a RewriteRule.' };
  }
  return undefined;
}

export const certificates = noted(
  patterned(/-----BEGIN CERTIFICATE-----/, {
    message: 'This is not a PEM certificate.',
    remedy: "Give the file's content, not its path.",
  }),
  { pem: true },
);

const url = checked(z.string(), urlFault);

export const TLS_OPTIONS = ['sni', 'ca', 'verify'] as const;

/** Whoever names a CA expects the certificate to be checked. */
export function unusedAuthority(tls: { ca?: string; verify?: boolean }): Finding[] {
  return withoutEffect(tls, tls.verify === false ? ['ca'] : [], 'beside verify: false', 'Remove one of them.');
}

const originOptions = checked(
  object(
    'Origin',
    {
      url: optional(url, 'Scheme, host and port of the origin server.', 'the service is used'),
      service: optional(
        noted(z.string().min(1), { propType: 'ServiceReference' }),
        'A Service, as `name` or `namespace/name`.',
        'the URL is used',
      ),
      subset: optional(z.string().min(1), 'A subset of the service.', 'all its endpoints'),
      port: optional(port, 'The port of the service.', "the service's only port"),
      host: optional(authority, 'The Host header sent to the origin.', "the client's Host"),
      sni: optional(authority, 'The name sent and verified in the TLS handshake.', "`host`, or else the origin's name"),
      ca: optional(certificates, "PEM certificates to verify the origin's with.", "Node's trusted roots"),
      verify: optional(z.boolean(), 'False accepts any certificate from the origin.', 'true'),
      connectTimeout: optional(timeout, 'How long a connection may take to open.', "the service's, or else 10s"),
      responseTimeout: optional(timeout, 'How long the origin may take to begin its answer.', '60s'),
      idleTimeout: optional(timeout, 'How long the origin may be silent within an answer.', '60s'),
      maxConnections: optional(
        z.int().min(1),
        'How many connections a node may have open to it, divided among the workers. Past that, requests get 503.',
        "the site's share of the limit of open files",
      ),
    },
    { exactlyOne: [['url', 'service']] },
  ),
  (origin) => {
    if (origin.url === undefined) return unusedAuthority(origin);
    const inTheClear = /^\s*http:/i.test(origin.url) ? TLS_OPTIONS : [];
    return [
      ...(inTheClear.length === 0 ? unusedAuthority(origin) : []),
      ...withoutEffect(origin, ['subset', 'port'], 'on a URL', 'Remove it, or use service.'),
      ...withoutEffect(origin, inTheClear, 'on an http URL', 'Remove it, or use https.'),
    ];
  },
);

export const origin = withShorthand(url, originOptions, 'url');

export type Origin = z.infer<typeof origin>;
export type OriginOptions = z.infer<typeof originOptions>;

export function originOptionsOf(written: Origin): OriginOptions {
  return typeof written === 'string' ? { url: written } : written;
}
