import { once } from 'node:events';
import { createServer } from 'node:net';
import type { Environment } from '../../engine';
import { compileRouting } from '../../engine/routing';
import type { Config } from '../../model/config';
import { ConfigError, errorAt, type Problem } from '../../model/problem';
import { bindFault, pathOfPort } from '../listeners';
import { formatAddress, type ListenAddress } from '../wire/address';

function gatewayAddresses({ gateways }: Config, environment: Environment, host: string): Map<string, ListenAddress> {
  const { ports } = compileRouting({ version: 1, gateways }, environment);
  return new Map(ports.map(({ port, bind = host }) => [formatAddress(bind, port), { host: bind, port }]));
}

/**
 * Throws a ConfigError if a port that the next config adds cannot be had. No worker may be the one to find out:
 * node:cluster counts a failed listen in the key under which it shares the port, so a worker that starts later could
 * never join the others on it.
 */
export async function tryNewPorts(live: Config, next: Config, environment: Environment, host: string): Promise<void> {
  const held = gatewayAddresses(live, environment, host);
  const problems: Problem[] = [];
  for (const [key, address] of gatewayAddresses(next, environment, host)) {
    if (held.has(key)) continue;
    const probe = createServer((socket) => socket.destroy());
    await once(probe.listen(address), 'listening').then(
      () => probe.close(),
      (error) => problems.push(errorAt(pathOfPort(next, address.port), bindFault(address, error))),
    );
  }
  if (problems.length > 0) throw new ConfigError(problems);
}
