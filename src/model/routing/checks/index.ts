import { mapInSteps, type Steps } from '../../../steps';
import { type Config, resourcesOf, splitKey } from '../../config';
import type { Problem } from '../../problem';
import { flatRoutes } from '../resolve/delegation';
import type { Registry } from '../resolve/registry';
import { isDelegate } from '../virtual-service';
import { checkCors, checkPreflights } from './cors';
import { checkDestinations } from './destinations';
import { checkBinding, checkGateways } from './gateways';
import { checkIdleFields } from './idle-fields';
import { checkDoubleSlashes, checkMatches, checkUnreachable } from './routes';
import { checkServices } from './services';

/** How VirtualServices, Services and Gateways fit together, and what in them is valid but unlikely to be meant. */
export function* checkRouting(config: Config, registry: Registry): Steps<Problem[]> {
  const problems: Problem[][] = [];
  for (const [key, service] of resourcesOf(config, 'virtualServices')) {
    const path = ['virtualServices', key];
    problems.push(
      checkBinding(config, key, service),
      checkDestinations(registry, service, splitKey(key).namespace, path),
      checkUnreachable(service, path),
    );
    yield;
    const ofRoutes = yield* mapInSteps(service.http ?? [], (route, index) => [
      ...checkMatches(route, [...path, 'http', index]),
      ...checkIdleFields(route, [...path, 'http', index], isDelegate(service)),
      ...checkCors(route.corsPolicy, [...path, 'http', index, 'corsPolicy']),
    ]);
    const ofDelegation: Problem[] = [];
    // What depends on a match is checked where a delegate's routes have met the root's.
    const routes = isDelegate(service) ? [] : flatRoutes(config, key, service, ofDelegation);
    yield;
    problems.push(ofRoutes.flat(), ofDelegation, checkDoubleSlashes(routes), checkPreflights(routes));
  }
  return [...problems.flat(), ...checkServices(registry), ...checkGateways(config)];
}
