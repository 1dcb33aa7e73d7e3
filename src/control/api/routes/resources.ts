import { z } from 'zod';
import { ALL_KINDS, canonicalKey, compareText, KINDS, type Kind, type Resources } from '../../../model/config';
import { LIMITS } from '../../../model/limits';
import { noted } from '../../../model/schema';
import { redact } from '../../../model/secrets';
import { AdminError } from '../../admin-error';
import { collectionOf } from '../../collections';
import { describe } from '../../ledger';
import {
  applyResult,
  type ChangeRequest,
  type ResourceSummary,
  resourceList,
  type StoredResource,
  storedResource,
  writeOptions,
} from '../../messages';
import { type Entry, etagOf, idOf } from '../../store/state';
import { type Call, type Context, Reply, type Route, route } from '../route';
import { confirmed } from './confirmed';

export function summaryOf(entry: Entry): ResourceSummary {
  const { kind, key, owner, instance, revision } = entry;
  return { kind, key, owner, instance, revision, etag: etagOf(entry) };
}

function shown(entry: Entry): StoredResource {
  return { ...summaryOf(entry), resource: redact(entry.kind, entry.resource) };
}

function existing({ ledger, fleet }: Context, kind: Kind, key: string): Entry {
  const entry = ledger.latest.entries.get(idOf({ kind, key: KINDS[kind].namespaced ? canonicalKey(key) : key }));
  if (entry) return entry;
  // A provider that is told that a resource is gone drops it from its stack's state.
  if (fleet.problem) {
    throw new AdminError(
      'unavailable',
      `This node cannot tell if there is a ${describe({ kind, key })}. ${fleet.problem}`,
    );
  }
  const remedy = `\`selvedge get ${KINDS[kind].slug}\` lists those that there are.`;
  throw new AdminError('not-found', `There is no ${describe({ kind, key })}. ${remedy}`);
}

function changeOf(kind: Kind, { parameter, headers }: Call<unknown, unknown>): ChangeRequest {
  return { kind, key: parameter, ifMatch: headers['if-match'], ifNoneMatch: headers['if-none-match'] };
}

function routesOf(kind: Kind): Route[] {
  const { title } = KINDS[kind];
  const path = `${collectionOf(kind)}/{key}`;
  return [
    route({
      method: 'GET',
      path: collectionOf(kind),
      id: `list${title}s`,
      summary: `Every ${title}.`,
      reply: resourceList,
      async handle({ ledger }) {
        const entries = [...ledger.latest.entries.values()].filter((entry) => entry.kind === kind);
        return { resources: entries.sort((a, b) => compareText(a.key, b.key)).map(shown) };
      },
    }),
    route({
      method: 'GET',
      path,
      id: `get${title}`,
      summary: `One ${title}, with its ETag.`,
      reply: storedResource,
      async handle(context, { parameter }) {
        const entry = existing(context, kind, parameter);
        return new Reply(200, shown(entry), { etag: etagOf(entry) });
      },
    }),
    route({
      method: 'PUT',
      path,
      id: `put${title}`,
      summary: `Creates or replaces a ${title}, and gives its new ETag.`,
      conditional: true,
      query: writeOptions,
      body: noted(z.custom<Resources[Kind]>(), { title }),
      maxBodyBytes: LIMITS.configBytes,
      reply: applyResult,
      async handle(context, call) {
        const changes = [{ ...changeOf(kind, call), resource: call.body }];
        const written = await context.ledger.apply({ ...call.query, changes });
        const isLive = !call.query.dryRun && !written.deferred;
        const headers = isLive ? { etag: etagOf(existing(context, kind, call.parameter)) } : undefined;
        return new Reply(200, await confirmed(context, written, call.query), headers);
      },
    }),
    route({
      method: 'DELETE',
      path,
      id: `delete${title}`,
      summary: `Deletes a ${title}.`,
      conditional: true,
      query: writeOptions,
      reply: applyResult,
      async handle(context, call) {
        existing(context, kind, call.parameter);
        const written = await context.ledger.apply({ ...call.query, changes: [changeOf(kind, call)] });
        return confirmed(context, written, call.query);
      },
    }),
  ];
}

export const RESOURCE_ROUTES: readonly Route[] = ALL_KINDS.flatMap(routesOf);
