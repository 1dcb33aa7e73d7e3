import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cores, findProgram, freePort, type Service, scratchFolder, startService } from '../harness/processes';
import { API_HOST } from './rules';
import type { Setup } from './scenarios';

export const ENVOY = findProgram(process.env.ENVOY ?? 'envoy');

const FILTERS = 'type.googleapis.com/envoy.extensions.filters';

function loopback(port: number): object {
  return { socket_address: { address: '127.0.0.1', port_value: port } };
}

/** As Envoy's own advice on benchmarks has it: one worker, no request ids and no dynamic statistics. */
export async function startEnvoy({ originPort }: Setup): Promise<Service> {
  const [port, file] = [await freePort(), join(scratchFolder(), 'envoy.json')];
  const routes = [{ match: { prefix: '/v1/' }, route: { cluster: 'origin' } }];
  const manager = {
    '@type': `${FILTERS}.network.http_connection_manager.v3.HttpConnectionManager`,
    stat_prefix: 'bench',
    generate_request_id: false,
    use_remote_address: true,
    route_config: { virtual_hosts: [{ name: 'api', domains: [API_HOST], routes }] },
    http_filters: [
      { name: 'router', typed_config: { '@type': `${FILTERS}.http.router.v3.Router`, dynamic_stats: false } },
    ],
  };
  const listener = { address: loopback(port), filter_chains: [{ filters: [{ name: 'http', typed_config: manager }] }] };
  const endpoints = [{ lb_endpoints: [{ endpoint: { address: loopback(originPort) } }] }];
  const cluster = { name: 'origin', load_assignment: { cluster_name: 'origin', endpoints } };
  writeFileSync(file, JSON.stringify({ static_resources: { listeners: [listener], clusters: [cluster] } }));
  const flags = ['--concurrency', '1', '--disable-hot-restart', '--log-level', 'error'];
  return startService(cores().server, port, [ENVOY ?? 'envoy', '-c', file, ...flags]);
}
