import { ALL_KINDS, KINDS } from '../../model/config';
import type { Layout, ObjectLayout } from '../attributes/layout';
import { IDENTITY } from '../declaration';
import { layouts, typeTokenOf } from './names';

function text(description: string): object {
  return { type: 'string', description };
}

/** There is no setting for the token itself: Pulumi would keep it in the state, and destroy with the old one. */
export const SETTINGS = {
  endpoint: text("The URL of the edge's admin port. Default: SELVEDGE_ENDPOINT, or else http://127.0.0.1:9180."),
  tokenFile: text('A file that holds the admin token. Default: SELVEDGE_TOKEN is the token.'),
  ca: text("PEM certificates to verify the admin port's with. Default: the file SELVEDGE_CA, or else Node's roots."),
  owner: text('Who owns what this stack creates. Default: pulumi:PROJECT/STACK.'),
};

/** The package's schema, in Pulumi's format. It has no version, so that none gets into a stack's state. */
export function packageSchema(): object {
  const types: Record<string, object> = {};

  const objectOf = ({ attributes }: ObjectLayout): { properties: object; required: string[] } => ({
    properties: Object.fromEntries(
      attributes.map(({ name, layout, description, secret }) => [name, { ...typeOf(layout), description, secret }]),
    ),
    required: attributes.filter(({ required }) => required).map(({ name }) => name),
  });

  const typeOf = (layout: Layout): object => {
    switch (layout.type) {
      case 'list':
        return { type: 'array', items: typeOf(layout.element) };
      case 'map':
        return { type: 'object', additionalProperties: typeOf(layout.element) };
      case 'union':
        return { oneOf: layout.options.map(typeOf) };
      case 'object': {
        const token = `selvedge:index:${layout.title}`;
        types[token] ??= { type: 'object', ...objectOf(layout) };
        return { $ref: `#/types/${token}` };
      }
      default:
        return { type: layout.type };
    }
  };

  const resources = ALL_KINDS.map((kind) => {
    const { properties, required } = objectOf(layouts(kind));
    const inputProperties = { name: text(IDENTITY.name), ...properties };
    const resource = {
      description: `A ${KINDS[kind].title} on a Selvedge edge.`,
      inputProperties,
      requiredInputs: ['name', ...required],
      properties: { ...inputProperties, owner: text(IDENTITY.owner) },
      required: ['name', ...required],
    };
    return [typeTokenOf(kind), resource];
  });
  return {
    name: 'selvedge',
    config: { variables: SETTINGS },
    provider: { inputProperties: SETTINGS },
    resources: Object.fromEntries(resources),
    types,
  };
}
