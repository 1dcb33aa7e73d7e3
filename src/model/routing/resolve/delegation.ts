import { type Config, canonicalKey, resourceOf, splitKey } from '../../config';
import { errorAt, type Path, type Problem, type ProblemText, warningAt } from '../../problem';
import type { HttpRoute } from '../http-route';
import type { HttpMatch } from '../match';
import { isExported, resolveGateway } from '../names';
import { isDelegate, type VirtualService } from '../virtual-service';
import { mergeMatches } from './merge-matches';

/** A match block, with gateways as `namespace/name` or `mesh`. */
export interface Block {
  readonly match: HttpMatch;
  /** Where it is written; for a route with no `match`, where the route is. */
  readonly path: Path;
}

/** An HTTP route as it runs: a delegate's route has what it inherits from the root's. */
export interface FlatRoute {
  readonly route: Omit<HttpRoute, 'match' | 'delegate'>;
  /** At least one. */
  readonly blocks: readonly Block[];
  readonly path: Path;
  /** The namespace in which the short names of `route.route` resolve. */
  readonly namespace: string;
  /** The same for its mirrors, which may be the root's. */
  readonly mirrorNamespace: string;
  /** The root's route, if this is a delegate's. */
  readonly delegatedFrom?: Path;
}

function flatten(key: string, service: VirtualService): (FlatRoute & { delegate: HttpRoute['delegate'] })[] {
  const { namespace } = splitKey(key);
  return (service.http ?? []).map(({ match: written = [], delegate, ...route }, index) => {
    const path = ['virtualServices', key, 'http', index];
    const blocks = written.map((match, position) => ({
      match: { ...match, gateways: match.gateways?.map((name) => resolveGateway(name, namespace)) },
      path: [...path, 'match', position],
    }));
    if (blocks.length === 0) blocks.push({ match: { gateways: undefined }, path });
    return { route, delegate, blocks, path, namespace, mirrorNamespace: namespace };
  });
}

function inherit(root: FlatRoute, child: FlatRoute, problems: Problem[]): FlatRoute {
  const blocks = child.blocks.flatMap(({ match, path }) => {
    const merged = root.blocks.map((outer) => mergeMatches(outer.match, match));
    const within = merged.filter((result) => typeof result !== 'string');
    if (within.length === 0) {
      const fault = {
        message: `Its ${merged[0]} does not lie within that of the route that delegates to it.`,
        remedy: "Narrow this match, or widen the root's.",
      };
      problems.push(errorAt(path, fault, { related: root.path }));
    }
    return within.map((result) => ({ match: result, path }));
  });
  const { route: own } = child;
  const { route: above } = root;
  const mirroring = own.mirror || own.mirrors?.length ? child : root;
  const route = {
    ...own,
    name: [above.name, own.name].filter(Boolean).join('-') || undefined,
    rewrite: own.rewrite ?? above.rewrite,
    timeout: own.timeout ?? above.timeout,
    retries: own.retries ?? above.retries,
    fault: own.fault ?? above.fault,
    mirror: mirroring.route.mirror,
    mirrors: mirroring.route.mirrors,
    mirrorPercent: own.mirrorPercent ?? above.mirrorPercent,
    mirrorPercentage: own.mirrorPercentage ?? (own.mirrorPercent === undefined ? above.mirrorPercentage : undefined),
    corsPolicy: own.corsPolicy ?? above.corsPolicy,
    headers: own.headers ?? above.headers,
  };
  return { ...child, route, blocks, mirrorNamespace: mirroring.namespace, delegatedFrom: root.path };
}

/** The routes of a delegate, or why it has none to give. */
function delegateRoutes(config: Config, key: string, rootNamespace: string): FlatRoute[] | string {
  const child = resourceOf(config, 'virtualServices', key);
  if (!child) return 'is not in this config';
  if (!isDelegate(child)) return 'has hosts, which a delegate does not';
  if (!isExported(child.exportTo, splitKey(key).namespace, rootNamespace)) return `is not exported to ${rootNamespace}`;
  return flatten(Object.hasOwn(config.virtualServices ?? {}, key) ? key : canonicalKey(key), child);
}

/** The HTTP routes of a VirtualService, each one that delegates replaced by its delegate's. */
export function flatRoutes(
  config: Config,
  key: string,
  service: VirtualService,
  problems: Problem[] = [],
): FlatRoute[] {
  return flatten(key, service).flatMap(({ delegate, ...root }) => {
    if (!delegate) return [root];
    const childKey = `${delegate.namespace ?? root.namespace}/${delegate.name}`;
    const children = delegateRoutes(config, childKey, root.namespace);
    if (typeof children !== 'string') {
      return children.map((child) => inherit(root, child, problems)).filter(({ blocks }) => blocks.length > 0);
    }
    const fault: ProblemText = {
      code: 'unresolved-reference',
      message: `The VirtualService ${canonicalKey(childKey)} ${children}, so this route is skipped.`,
      remedy: 'Name a VirtualService that has no hosts and is exported here, unless another stack adds it.',
    };
    problems.push(warningAt([...root.path, 'delegate'], fault));
    return [];
  });
}
