import { type Config, resourceOf, resourcesOf, splitKey } from '../../config';
import { errorAt, type Path, type Problem, warningAt } from '../../problem';
import { allGatewaysOf, sharedHosts } from '../binding';
import { type Gateway, roleOf, type Server, serverHostsOf, wireOf } from '../gateway';
import type { MatchScope } from '../match';
import { MESH, resolveGateway } from '../names';
import { isDelegate, type VirtualService } from '../virtual-service';

function gatewayReferences(service: VirtualService): { value: string; at: Path }[] {
  const named = (at: Path, { gateways = [] }: MatchScope): { value: string; at: Path }[] =>
    gateways.map((value, index) => ({ value, at: [...at, 'gateways', index] }));
  const inBlocks = (['http', 'tls', 'tcp'] as const).flatMap((kind) =>
    (service[kind] ?? []).flatMap(({ match = [] }, index) =>
      match.flatMap((block, position) => named([kind, index, 'match', position], block)),
    ),
  );
  return [...named([], service), ...inBlocks];
}

export function checkBinding(config: Config, key: string, service: VirtualService): Problem[] {
  const { namespace } = splitKey(key);
  const path = ['virtualServices', key];
  const problems = gatewayReferences(service).flatMap(({ value, at }) => {
    const name = resolveGateway(value, namespace);
    if (name === MESH) return [];
    const gateway = resourceOf(config, 'gateways', name);
    if (!gateway) {
      const fault = {
        message: `There is no Gateway ${name} here.`,
        remedy: 'Check the name, unless another stack owns it.',
      };
      return warningAt([...path, ...at], fault, { value });
    }
    const offered = gateway.servers.flatMap((server) => serverHostsOf(server, splitKey(name).namespace));
    if (isDelegate(service) || sharedHosts(key, service, offered, namespace).length > 0) return [];
    const fault = { message: 'This Gateway serves none of these hosts.', remedy: 'Add a host to one of its servers.' };
    return warningAt([...path, ...at], fault, { value });
  });
  if (service.tcp?.length && [...allGatewaysOf(key, service)].every((name) => name === MESH)) {
    const fault = { message: 'The default listeners take no TCP.', remedy: 'Name a Gateway that has a TCP port.' };
    problems.push(warningAt([...path, 'tcp'], fault));
  }
  return problems;
}

function checkTls(config: Config, server: Server, path: Path): Problem[] {
  const { mode, credentialName: value } = server.tls ?? {};
  const role = roleOf(server);
  if (role === 'refuse') {
    const fault =
      mode === 'SIMPLE'
        ? { message: 'With no certificate, connections are refused.', remedy: 'Name a Site in credentialName.' }
        : {
            message: `The edge does not do ${mode}, so connections are refused.`,
            remedy: 'Use SIMPLE or PASSTHROUGH.',
          };
    return [warningAt([...path, 'tls'], fault)];
  }
  if (value === undefined) return [];
  const at = [...path, 'tls', 'credentialName'];
  if (mode !== 'SIMPLE') {
    return [warningAt(at, { message: 'It is not used, since TLS is not terminated.', remedy: 'Set mode to SIMPLE.' })];
  }
  const fault = {
    message: 'There is no Site of this name with tls here.',
    remedy: 'Add one, unless another stack owns it.',
  };
  return resourceOf(config, 'sites', value)?.tls ? [] : [warningAt(at, fault, { value })];
}

interface Claim {
  readonly selector: Gateway['selector'];
  readonly server: Server;
  readonly path: Path;
}

function checkSharing(first: Claim, { selector = {}, server, path }: Claim): Problem[] {
  const more = { value: server.port.number, related: [...first.path, 'port'] };
  const at = [...path, 'port', 'number'];
  const theirs = new Map(Object.entries(first.selector ?? {}));
  const areApart = Object.entries(selector).some(([name, value]) => (theirs.get(name) ?? value) !== value);
  const remedy = 'Give one of them another port.';
  if (wireOf(server) !== wireOf(first.server) && !areApart) {
    return [errorAt(at, { message: 'Two servers speak different protocols on this port.', remedy }, more)];
  }
  const message = 'Two servers cannot share this port, and an edge that takes both opens only the other.';
  const canShare = wireOf(server) === wireOf(first.server) && server.bind === first.server.bind;
  return canShare ? [] : [warningAt(at, { message, remedy }, more)];
}

export function checkGateways(config: Config): Problem[] {
  const claims = new Map<number, Claim>();
  return resourcesOf(config, 'gateways').flatMap(([key, { selector, servers }]) =>
    servers.flatMap((server, index) => {
      const claim = { selector, server, path: ['gateways', key, 'servers', index] };
      const first = claims.get(server.port.number) ?? claim;
      claims.set(server.port.number, first);
      return [...checkSharing(first, claim), ...checkTls(config, server, claim.path)];
    }),
  );
}
