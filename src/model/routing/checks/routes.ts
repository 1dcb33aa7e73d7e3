import { type Path, type Problem, warningAt } from '../../problem';
import type { HttpRoute } from '../http-route';
import { isJwtClaim } from '../match';
import type { FlatRoute } from '../resolve/delegation';
import type { VirtualService } from '../virtual-service';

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

function impossiblePaths({ match = [] }: HttpRoute, path: Path): Problem[] {
  const fault = {
    message: 'No request matches this: a path starts with a slash, and has no query.',
    remedy: "Start it with '/', and test the query with queryParams.",
  };
  return match.flatMap(({ uri }, index) => {
    const value = uri?.exact ?? (uri?.prefix || '/');
    return /^\/[^?]*$/.test(value) ? [] : warningAt([...path, 'match', index, 'uri'], fault, { value });
  });
}

export function checkMatches(route: HttpRoute, path: Path): Problem[] {
  return [...jwtClaims(route, path), ...impossiblePaths(route, path)];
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
