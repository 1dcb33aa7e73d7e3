import { type Path, type Problem, warningAt } from '../../problem';
import { FRAMING_HEADERS } from '../../rules/header-rule';
import type { FlatRoute } from '../delegation';
import type { Headers } from '../headers';
import type { HttpRoute } from '../http-route';
import { isJwtClaim } from '../match';
import type { VirtualService } from '../virtual-service';

function idleFaults({ fault: { delay, abort } = {} }: HttpRoute, path: Path): Problem[] {
  const fault = { message: 'With no percentage this fault never fires.', remedy: 'Add percentage: { value: 100 }.' };
  const isIdle = {
    delay: delay && (delay.percentage ?? delay.percent) === undefined,
    abort: abort && !abort.percentage,
  };
  return Object.entries(isIdle).flatMap(([kind, idle]) => (idle ? warningAt([...path, 'fault', kind], fault) : []));
}

function jwtClaims({ match = [] }: HttpRoute, path: Path): Problem[] {
  const fault = {
    message: 'The edge verifies no JWT, so a block that tests a claim never matches.',
    remedy: 'Match on a header that an authenticating proxy sets.',
  };
  return match.flatMap((block, index) =>
    (['headers', 'withoutHeaders'] as const).flatMap((field) =>
      Object.keys(block[field] ?? {})
        .filter(isJwtClaim)
        .map((name) => warningAt([...path, 'match', index, field, name], fault)),
    ),
  );
}

function framingEdits(headers: Headers = {}, path: Path): Problem[] {
  const fault = { message: 'The edge frames each message itself, and skips this edit.', remedy: 'Remove it.' };
  return Object.entries(headers).flatMap(([side, { set = {}, add = {}, remove = [] } = {}]) =>
    [
      ...Object.keys(set).map((name) => ({ name, at: ['set', name] })),
      ...Object.keys(add).map((name) => ({ name, at: ['add', name] })),
      ...remove.map((name, index) => ({ name, at: ['remove', index] })),
    ]
      .filter(({ name }) => FRAMING_HEADERS.includes(name.toLowerCase()))
      .map(({ at }) => warningAt([...path, 'headers', side, ...at], fault)),
  );
}

function unusedFields(route: HttpRoute, path: Path): Problem[] {
  const fault = { message: 'It has no effect, since the route forwards nothing.', remedy: 'Remove it.' };
  return (['rewrite', 'timeout', 'retries', 'mirror', 'mirrors'] as const)
    .filter((field) => route[field] !== undefined && (route.redirect ?? route.directResponse))
    .map((field) => warningAt([...path, field], fault));
}

export function checkRoute(route: HttpRoute, path: Path): Problem[] {
  return [
    ...jwtClaims(route, path),
    ...idleFaults(route, path),
    ...unusedFields(route, path),
    ...framingEdits(route.headers, path),
    ...(route.route ?? []).flatMap(({ headers }, index) => framingEdits(headers, [...path, 'route', index])),
  ];
}

export function checkUnreachable({ http = [] }: VirtualService, path: Path): Problem[] {
  const catchAll = http.findIndex(({ match, delegate }) => !match?.length && !delegate);
  // A later block may still be reached, on a gateway that it names for itself.
  const index = http.findIndex(({ match }, at) => at > catchAll && !match?.some(({ gateways }) => gateways?.length));
  if (catchAll < 0 || index < 0) return [];
  const fault = {
    message: 'No request reaches this route, since an earlier one matches them all.',
    remedy: 'Put the route with no match last.',
  };
  return [warningAt([...path, 'http', index], fault, { related: [...path, 'http', catchAll] })];
}

export function checkDoubleSlashes(routes: readonly FlatRoute[]): Problem[] {
  const earlier = new Set<string>();
  return routes.flatMap(({ route, blocks }) =>
    blocks.flatMap(({ match: { uri }, path }) => {
      const replacement = route.rewrite?.uri ?? route.redirect?.prefixRewrite;
      const prefix = uri?.prefix;
      if (!prefix) return [];
      earlier.add(prefix);
      if (!replacement?.endsWith('/') || prefix.endsWith('/') || earlier.has(`${prefix}/`)) return [];
      const fault = {
        message: `The rewrite makes ${prefix}/x into ${replacement}/x, with a double slash.`,
        remedy: `Match the prefix '${prefix}/' first.`,
      };
      return warningAt(path, fault);
    }),
  );
}
