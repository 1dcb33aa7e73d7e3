import type { EdgeEnvironment } from '../control/client';
import { BARE_ENVIRONMENT, type Environment } from '../engine';
import { openGeography } from '../geo';
import type { EnvironmentFlags } from './serve/flags';
import { environmentOptionsOf } from './serve/node-options';

/** The edge that an offline command assumes: as its flags say, and else as the live one is, if there is one. */
export function assumedEnvironment(flags: EnvironmentFlags, live?: EdgeEnvironment): Environment {
  const { namespace, labels, trustedProxies, geoip = [] } = environmentOptionsOf(flags);
  const usual = live ?? BARE_ENVIRONMENT;
  return {
    ...BARE_ENVIRONMENT,
    hostname: usual.hostname,
    namespace: namespace ?? usual.namespace,
    labels: flags.label && labels ? labels : usual.labels,
    trustedProxies: trustedProxies ?? usual.trustedProxies,
    geography: openGeography(geoip),
  };
}
