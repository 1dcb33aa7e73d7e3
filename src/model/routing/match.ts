import { z } from 'zod';
import { addressRange, patterned, port, regex } from '../scalars';
import { checked, object, optional, required } from '../schema';
import { gatewayName, labels, namespaceName, routedHost } from './names';

export const filledRegex = checked(regex, (pattern) =>
  pattern === '' ? { message: 'The regex is empty.', remedy: "Write '.*' to match anything." } : undefined,
);

export const stringMatch = object(
  'StringMatch',
  {
    exact: optional(z.string(), 'The whole value.', 'another test is used'),
    prefix: optional(z.string(), 'The start of the value, as a plain string.', 'another test is used'),
    regex: optional(filledRegex, 'An RE2 pattern that must cover the whole value.', 'another test is used'),
  },
  { atMostOne: [['exact', 'prefix', 'regex']] },
);

export function isJwtClaim(header: string): boolean {
  return header.toLowerCase().startsWith('@request.auth.claims');
}

const headerMatches = z.record(
  patterned(/^(:?[\w!#$%&'*+.^`|~-]+|@request\.auth\.claims[.[].+)$/i, {
    message: 'This is not a header name.',
    remedy: 'Use letters, digits and hyphens, with no space.',
  }),
  stringMatch,
);

const scope = {
  port: optional(port, 'The port of the listener.', 'any'),
  sourceLabels: optional(labels, 'Labels that the edge must have, by its `--label`.', 'any edge'),
  sourceNamespace: optional(namespaceName, "The edge's `--namespace`.", 'any edge'),
  gateways: optional(z.array(gatewayName), 'The gateways on which this block applies.', "the VirtualService's"),
};

export const httpMatch = object('HttpMatchRequest', {
  name: optional(z.string(), "Joined to the route's name with a dot, in logs.", "the route's name stands alone"),
  uri: optional(stringMatch, 'The normalised path, without the query.', 'any'),
  scheme: optional(stringMatch, '`http` or `https`.', 'any'),
  method: optional(stringMatch, 'The method.', 'any'),
  authority: optional(stringMatch, 'The Host header, with its port.', 'any'),
  headers: optional(headerMatches, 'Headers that must match. `{}` means present.', 'none'),
  withoutHeaders: optional(headerMatches, 'Headers that must not match. `{}` means absent.', 'none'),
  queryParams: optional(
    z.record(z.string().min(1), stringMatch),
    'Query parameters that must match: the first value, not decoded. `{}` means present.',
    'none',
  ),
  ignoreUriCase: optional(z.boolean(), 'Whether `exact` and `prefix` of `uri` ignore case.', 'false'),
  statPrefix: optional(z.string(), 'A name under which metrics count the requests of this block.', 'none'),
  ...scope,
});

const destinationSubnets = optional(z.array(addressRange), 'The address that the client connected to.', 'any');

export const tcpMatch = object('L4MatchAttributes', {
  destinationSubnets,
  sourceSubnet: optional(addressRange, "The client's address.", 'any'),
  ...scope,
});

export const tlsMatch = object('TlsMatchAttributes', {
  sniHosts: required(z.array(routedHost).min(1), "Server names, each within the VirtualService's hosts."),
  destinationSubnets,
  ...scope,
});

export type StringMatch = z.infer<typeof stringMatch>;
export type HttpMatch = z.infer<typeof httpMatch>;
export type TcpMatch = z.infer<typeof tcpMatch>;
export type TlsMatch = z.infer<typeof tlsMatch>;

/** The part of a match block that says on which edges and listeners it applies. */
export type MatchScope = Pick<HttpMatch, keyof typeof scope>;
