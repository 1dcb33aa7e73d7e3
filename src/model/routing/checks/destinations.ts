import { formatPath, type Path, type Problem, warningAt } from '../../problem';
import { type Destination, type RouteDestination, totalWeight } from '../destination';
import { resolveHost } from '../names';
import { endpointsWith, offersPort, portOf, type Registered, type Registry, subsetLabels } from '../resolve/registry';
import type { VirtualService } from '../virtual-service';

function checkWeights(entries: readonly RouteDestination[], path: Path): Problem[] {
  const total = totalWeight(entries);
  if (total === 100 || (entries.length <= 1 && entries[0]?.weight === undefined)) return [];
  const effect = entries.length === 1 ? 'a lone destination gets everything' : 'each counts as a share of that';
  return [warningAt(path, { message: `The weights sum to ${total}, and ${effect}.`, remedy: 'Make them sum to 100.' })];
}

/** Which of a Service's endpoints and ports a destination or an origin means. */
interface Choice {
  readonly host: string;
  readonly subset: string | undefined;
  readonly port: number | undefined;
  /** Where the port is written, below `path`. */
  readonly portAt: Path;
  readonly path: Path;
}

export function checkChoice(found: Registered | undefined, { host, subset, port, portAt, path }: Choice): Problem[] {
  const service = found?.service ?? {};
  const related = found && ['services', found.key];
  const problems: Problem[] = [];
  const warn = (at: Path, value: unknown, message: string, remedy: string): void => {
    problems.push(warningAt([...path, ...at], { message, remedy }, { value, related }));
  };

  const labels = subsetLabels(service, subset);
  if (!labels) {
    const remedy = `Add it to the subsets of a Service for ${host}, unless another stack does.`;
    const message = 'There is no such subset here, and its requests get 503 until there is.';
    problems.push(
      warningAt([...path, 'subset'], { code: 'unresolved-reference', message, remedy }, { value: subset, related }),
    );
  } else if (Object.keys(labels).length > 0 && endpointsWith(service, labels).length === 0) {
    const remedy = "Give the Service an endpoint with the subset's labels.";
    warn(['subset'], subset, 'This subset has no endpoint, so its requests get 503.', remedy);
  }

  const numbers = service.ports?.map(({ number }) => number) ?? [];
  if (!offersPort(service, port)) {
    warn(portAt, port, 'The Service has no such port, so its requests get 503.', `Use one of ${numbers.join(', ')}.`);
  } else if (port === undefined && numbers.length > 1) {
    const usual = portOf(service, undefined, [80])?.number;
    const exception = path[0] === 'virtualServices' ? ", unless it has the Gateway's own" : '';
    warn([], undefined, `The Service has several ports: ${usual} is used${exception}.`, `Set ${formatPath(portAt)}.`);
  }
  return problems;
}

function checkDestination(registry: Registry, destination: Destination, namespace: string, path: Path): Problem[] {
  const { host, subset, port } = destination;
  const found = registry.byHost(resolveHost(host, namespace), namespace);
  return checkChoice(found, { host, subset, port: port?.number, portAt: ['port', 'number'], path });
}

export function checkDestinations(
  registry: Registry,
  service: VirtualService,
  namespace: string,
  path: Path,
): Problem[] {
  const check = (destination: Destination | undefined, at: Path): Problem[] =>
    destination ? checkDestination(registry, destination, namespace, [...path, ...at]) : [];
  const ofRoutes = (['http', 'tls', 'tcp'] as const).flatMap((kind) =>
    (service[kind] ?? []).flatMap(({ route = [] }, index) => [
      ...checkWeights(route, [...path, kind, index, 'route']),
      ...route.flatMap(({ destination }, entry) => check(destination, [kind, index, 'route', entry, 'destination'])),
    ]),
  );
  const ofMirrors = (service.http ?? []).flatMap(({ mirror, mirrors = [] }, index) => [
    ...check(mirror, ['http', index, 'mirror']),
    ...mirrors.flatMap(({ destination }, entry) =>
      check(destination, ['http', index, 'mirrors', entry, 'destination']),
    ),
  ]);
  return [...ofRoutes, ...ofMirrors];
}
