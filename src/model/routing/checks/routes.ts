import { type Path, type Problem, warningAt } from '../../problem';
import type { HttpRoute } from '../http-route';
import { isJwtClaim } from '../match';
import type { FlatRoute } from '../resolve/delegation';
import { isStatus, retryConditions, STATUS_CODES } from '../retries';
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

function idleCaseFlags({ match = [] }: HttpRoute, path: Path): Problem[] {
  const fault = {
    message: 'It reaches only the exact or prefix of a uri, and this block has neither.',
    remedy: 'Remove it, and start a regex with (?i).',
  };
  return match.flatMap(({ ignoreUriCase, uri }, index) =>
    ignoreUriCase && (uri?.exact ?? uri?.prefix) === undefined
      ? warningAt([...path, 'match', index, 'ignoreUriCase'], fault)
      : [],
  );
}

function idleRetrySettings(
  { retries: { retryRemoteLocalities, retryOn = '' } = {} }: HttpRoute,
  path: Path,
): Problem[] {
  const problems: Problem[] = [];
  if (retryRemoteLocalities !== undefined) {
    const message =
      'The edge knows no localities: whatever this says, a retry may go to any endpoint of the destination.';
    const remedy = 'Remove it. A subset keeps requests to some of the endpoints.';
    problems.push(warningAt([...path, 'retries', 'retryRemoteLocalities'], { message, remedy }));
  }
  const conditions = retryConditions(retryOn);
  if (conditions.includes(STATUS_CODES) && !conditions.some(isStatus)) {
    const message = `'${STATUS_CODES}' stands for the status numbers in this list, and there are none.`;
    problems.push(
      warningAt([...path, 'retries', 'retryOn'], { message, remedy: 'Add one such as 503, or remove it.' }),
    );
  }
  return problems;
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

/** What a manifest must be free to hold, though it does nothing. Any other idle field is refused by its schema. */
export function checkRoute(route: HttpRoute, path: Path): Problem[] {
  return [jwtClaims, impossiblePaths, idleCaseFlags, idleFaults, idleRetrySettings].flatMap((check) =>
    check(route, path),
  );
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
