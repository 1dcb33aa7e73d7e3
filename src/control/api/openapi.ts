import { z } from 'zod';
import { ALL_KINDS, KINDS } from '../../model/config';
import { isRecord, notesOf } from '../../model/schema';
import { errorReply } from '../messages';
import { VERSION } from '../version';
import type { Route } from './route';

type Json = Record<string, unknown>;

function reference(title: string): Json {
  return { $ref: `#/components/schemas/${title}` };
}

function inlineSchema(schema: z.ZodType): Json {
  const { $schema: _, ...json } = z.toJSONSchema(schema, {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const { title, description, absent, secret } = notesOf(zodSchema);
      if (title) jsonSchema.title = title;
      if (description) jsonSchema.description = absent ? `${description} Left out: ${absent}.` : description;
      if (secret) jsonSchema.format = 'password';
    },
  });
  return json;
}

/** Moves every titled schema into `components`. One with a title and no type only refers to another. */
function hoisted(value: unknown, components: Json): unknown {
  if (Array.isArray(value)) return value.map((inner) => hoisted(inner, components));
  if (!isRecord(value)) return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, hoisted(inner, components)]));
  if (typeof copy.title !== 'string') return copy;
  const { description, ...definition } = copy;
  if (definition.type !== undefined) components[copy.title] = definition;
  return { ...reference(copy.title), description };
}

function parametersOf({ path, query, conditional }: Route): Json[] {
  const text = { type: 'string' };
  const inPath = /\{(\w+)\}/.exec(path)?.slice(1) ?? [];
  const { properties = {}, required = [] } = query ? inlineSchema(query) : {};
  return [
    ...inPath.map((name) => ({ name, in: 'path', required: true, schema: text })),
    ...Object.entries(properties as Record<string, Json>).map(([name, { description, ...schema }]) => {
      return { name, in: 'query', required: (required as string[]).includes(name), description, schema };
    }),
    ...(conditional ? ['If-Match', 'If-None-Match'] : []).map((name) => ({ name, in: 'header', schema: text })),
  ];
}

export function openApiDocument(routes: readonly Route[]): Json {
  const schemas: Json = {};
  const describe = (schema: z.ZodType): unknown => hoisted(inlineSchema(schema), schemas);
  const asJson = (schema: z.ZodType): Json => ({ 'application/json': { schema: describe(schema) } });

  const kinds = ALL_KINDS.map((kind) => [kind, describe(KINDS[kind].schema)] as const);
  const maps = kinds.map(([kind, schema]) => [kind, { type: 'object', additionalProperties: schema }]);
  schemas.Resource = { anyOf: kinds.map(([, schema]) => schema) };
  schemas.Config = {
    type: 'object',
    properties: { version: { const: 1 }, ...Object.fromEntries(maps) },
    required: ['version'],
    additionalProperties: false,
  };

  const refusal = { description: 'A refusal.', content: asJson(errorReply) };
  const paths: Record<string, Json> = {};
  for (const route of routes.filter(({ id }) => id !== undefined)) {
    const { id, method, path, summary, open, body, reply } = route;
    const content = typeof reply === 'string' ? { [reply]: {} } : asJson(reply);
    const operation = {
      operationId: id,
      summary,
      security: open ? [] : undefined,
      parameters: parametersOf(route),
      requestBody: body && { required: true, content: asJson(body) },
      responses: { 200: { description: 'Done.', content }, default: refusal },
    };
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation };
  }

  return {
    openapi: '3.1.0',
    info: { title: 'Selvedge admin API', version: VERSION },
    security: [{ token: [] }],
    paths,
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } }, schemas },
  };
}
