import { z } from 'zod';
import type { ProblemText } from '../problem';
import { framingFault } from '../rules/header-rule';
import { headerValue, token } from '../scalars';
import { checked, type Finding, object, optional } from '../schema';
import { type Operator, parseTemplate } from './operators';

function nameFault(name: string): ProblemText | undefined {
  if (name.startsWith(':')) {
    return { message: 'A pseudo-header cannot be edited.', remedy: 'Use rewrite.uri or rewrite.authority.' };
  }
  return token.safeParse(name).success
    ? framingFault(name)
    : { message: 'This is not a header name.', remedy: 'Use letters, digits and hyphens, with no space or colon.' };
}

const name = checked(z.string(), nameFault);
const values = z.record(
  name,
  checked(headerValue, (value) => parseTemplate(value).fault),
);

const operations = object('HeaderOperations', {
  set: optional(values, 'Headers to replace or create. Values take command operators.', 'none'),
  add: optional(values, "Values to add to a header's list. They take command operators.", 'none'),
  remove: optional(z.array(name), 'Headers to drop, before `set` and `add` run.', 'none'),
});

export type HeaderOperations = z.infer<typeof operations>;

function isHostHeader(header: string): boolean {
  return header.toLowerCase() === 'host';
}

/** The edits that give Host a value. */
export function hostEdits(edits: HeaderOperations = {}): [operation: 'set' | 'add', name: string][] {
  return (['set', 'add'] as const).flatMap((operation) =>
    Object.keys(edits[operation] ?? {})
      .filter(isHostHeader)
      .map((header): ['set' | 'add', string] => [operation, header]),
  );
}

function hostFaults({ request, response }: { request?: HeaderOperations; response?: HeaderOperations }): Finding[] {
  const removals = Object.entries({ request, response }).flatMap(([side, edits]) =>
    (edits?.remove ?? []).flatMap((header, index) => (isHostHeader(header) ? [[side, 'remove', index]] : [])),
  );
  return [...removals, ...hostEdits(response).map((edit) => ['response', ...edit])].map((at) => ({
    at,
    message: 'Host can only be set, and only on a request.',
    remedy: 'Remove this edit.',
  }));
}

/** A Host that a route computes is part of what a response is stored under, where none of these may stand. */
const NOT_IN_HOST: readonly Operator['name'][] = [
  'UNIQUE_ID',
  'STREAM_ID',
  'TRACE_ID',
  'CONNECTION_ID',
  'REQUEST_DURATION',
  'START_TIME_LOCAL',
];

function hostValueFaults({ request }: { request?: HeaderOperations }): Finding[] {
  return hostEdits(request).flatMap(([operation, header]) =>
    parseTemplate(request?.[operation]?.[header] ?? '').template.flatMap((piece) =>
      typeof piece === 'string' || !NOT_IN_HOST.includes(piece.name)
        ? []
        : {
            at: ['request', operation, header],
            message: `Host cannot hold %${piece.name}%, which differs from one request to the next.`,
            remedy: 'Send it in another header.',
          },
    ),
  );
}

export const headers = checked(
  object('Headers', {
    request: optional(operations, 'Edits of the request, before it is forwarded.', 'none'),
    response: optional(operations, 'Edits of the response, before it goes to the client.', 'none'),
  }),
  (edits) => [...hostFaults(edits), ...hostValueFaults(edits)],
);

export type Headers = z.infer<typeof headers>;
