import type { HttpMatch, StringMatch } from '../match';
import { coversMatch } from '../string-match';

type Tests = Readonly<Record<string, StringMatch>>;

function byLowerCase(tests: Tests = {}): Map<string, StringMatch> {
  return new Map(Object.entries(tests).map(([name, test]) => [name.toLowerCase(), test]));
}

function isWithin(root: StringMatch | undefined, child: StringMatch | undefined, ignoreCase?: boolean): boolean {
  return !root || !child || coversMatch(root, child, ignoreCase);
}

function uriIsWithin({ uri, ignoreUriCase = false }: HttpMatch, child: HttpMatch): boolean {
  if (!uri || !child.uri || uri.prefix === '/') return true;
  return (ignoreUriCase || !child.ignoreUriCase) && coversMatch(uri, child.uri, ignoreUriCase);
}

function agree<T>(root: T | undefined, child: T | undefined): boolean {
  return root === undefined || child === undefined || root === child;
}

/**
 * The block that holds where a root's and its delegate's both do, or the field in which the delegate's reaches beyond
 * the root's. Gateways must be resolved already.
 */
export function mergeMatches(root: HttpMatch, child: HttpMatch): HttpMatch | string {
  const headers = byLowerCase(root.headers);
  const withoutHeaders = byLowerCase(root.withoutHeaders);
  const queryParams = new Map(Object.entries(root.queryParams ?? {}));
  const labels = new Map(Object.entries(root.sourceLabels ?? {}));
  const within = {
    uri: uriIsWithin(root, child),
    scheme: isWithin(root.scheme, child.scheme),
    method: isWithin(root.method, child.method),
    authority: isWithin(root.authority, child.authority),
    headers: [...byLowerCase(child.headers)].every(([name, test]) => isWithin(headers.get(name), test)),
    // To let fewer requests through, a delegate must shut out at least what the root does.
    withoutHeaders: [...byLowerCase(child.withoutHeaders)].every(([name, test]) =>
      isWithin(test, withoutHeaders.get(name)),
    ),
    queryParams: Object.entries(child.queryParams ?? {}).every(([name, test]) => isWithin(queryParams.get(name), test)),
    port: agree(root.port, child.port),
    sourceNamespace: agree(root.sourceNamespace, child.sourceNamespace),
    sourceLabels: Object.entries(child.sourceLabels ?? {}).every(([name, value]) => agree(labels.get(name), value)),
    gateways: !root.gateways?.length || (child.gateways ?? []).every((name) => root.gateways?.includes(name)),
  };
  const beyond = Object.entries(within).find(([, holds]) => !holds);
  if (beyond) return beyond[0];
  return {
    name: [root.name, child.name].filter(Boolean).join('-') || undefined,
    uri: child.uri ?? root.uri,
    ignoreUriCase: (child.uri ? child : root).ignoreUriCase,
    scheme: child.scheme ?? root.scheme,
    method: child.method ?? root.method,
    authority: child.authority ?? root.authority,
    headers: Object.fromEntries([...headers, ...byLowerCase(child.headers)]),
    withoutHeaders: Object.fromEntries([...withoutHeaders, ...byLowerCase(child.withoutHeaders)]),
    queryParams: { ...root.queryParams, ...child.queryParams },
    port: child.port ?? root.port,
    sourceNamespace: child.sourceNamespace ?? root.sourceNamespace,
    sourceLabels: { ...root.sourceLabels, ...child.sourceLabels },
    gateways: child.gateways?.length ? child.gateways : root.gateways,
    statPrefix: child.statPrefix ?? root.statPrefix,
  };
}
