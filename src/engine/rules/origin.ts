import { type Origin, originOptionsOf } from '../../model/origin';
import { milliseconds } from '../../model/units';
import type { Routing } from '../routing';
import type { Upstream } from '../upstream';

function upstreamAt(written: string): Upstream {
  const url = new URL(written);
  const secure = url.protocol === 'https:';
  const endpoint = {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || (secure ? 443 : 80)),
    weight: 1,
  };
  const tls = secure ? { verify: true } : undefined;
  return { id: url.origin, name: url.origin, endpoints: [endpoint], protocol: 'http1', tls, connectTimeoutMs: 10_000 };
}

/** `ruleName` is that of the OriginRule in which it is written. Left out, it is the site's own origin. */
export function compileOrigin(written: Origin, routing: Routing, ruleName?: string): Upstream {
  const {
    url,
    service = '',
    subset,
    port,
    host,
    sni,
    ca,
    verify,
    maxConnections,
    ...timeouts
  } = originOptionsOf(written);
  const base = url === undefined ? routing.service(service, { subset, port }) : upstreamAt(url);
  const tls = base.tls && {
    sni: (sni ?? base.tls.sni ?? host)?.replace(/:\d+$/, ''),
    ca: ca ?? base.tls.ca,
    verify: verify ?? base.tls.verify,
  };
  // One server answers for many names, and each is an origin of its own.
  const id = host === undefined && sni === undefined ? base.id : `${base.id} ${host ?? ''} ${sni ?? ''}`;
  return {
    ...base,
    id,
    maxConnections,
    poolName: JSON.stringify([id, ruleName]),
    host,
    tls,
    connectTimeoutMs: milliseconds(timeouts.connectTimeout) ?? base.connectTimeoutMs,
    responseTimeoutMs: milliseconds(timeouts.responseTimeout ?? '60s'),
    idleTimeoutMs: milliseconds(timeouts.idleTimeout ?? '60s'),
  };
}
