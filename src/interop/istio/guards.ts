import type { ProblemText } from '../../model/problem';
import { entryOf, type Node, textOf } from '../../model/read';

const SECURITY_GROUP = /^(security|rbac|authentication)\.istio\.io(\/|$)/;
const SECURITY_KINDS = ['AuthorizationPolicy', 'RequestAuthentication', 'PeerAuthentication'];

/** Envoy's filters that refuse requests, as their names and type URLs spell them. */
const GUARDING_FILTER = /^(type\.googleapis\.com\/)?envoy\..*(auth|rbac|rate_?limit|csrf)/;

function namesGuardingFilter(node: Node | undefined): boolean {
  if (node?.type === 'map') return [...node.entries.keys()].some((key) => namesGuardingFilter(entryOf(node, key)));
  if (node?.type === 'list') return node.items.some(namesGuardingFilter);
  return GUARDING_FILTER.test(textOf(node) ?? '');
}

/** Whether a manifest that an edge skips keeps some requests out of a mesh. */
export function isGuard(object: Node, apiVersion: string, kind: string): boolean {
  const spec = entryOf(object, 'spec');
  if (kind === 'EnvoyFilter') return namesGuardingFilter(spec);
  if (kind === 'WasmPlugin') return ['AUTHN', 'AUTHZ'].includes(textOf(entryOf(spec, 'phase')) ?? '');
  return SECURITY_GROUP.test(apiVersion) || SECURITY_KINDS.includes(kind);
}

/** `skipped` is the start of a sentence that names the manifest and its place. */
export function unenforced(skipped: string): ProblemText {
  return {
    message: `${skipped}: an edge does not enforce it, so the requests that it refuses get through.`,
    remedy: "Guard those hosts with a Site's access rules or at the destination, then leave this manifest out.",
  };
}
