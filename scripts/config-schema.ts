import { ALL_KINDS, KINDS } from '../src/model/config';
import { type Shape, shapeOf } from '../src/model/shape';
import { describeField } from '../src/providers/attributes/layout';

type ObjectShape = Extract<Shape, { type: 'object' }>;

function choicesOf({ atMostOne = [], exactlyOne = [] }: ObjectShape): object[] {
  const each = (group: readonly string[]): object[] => group.map((field) => ({ required: [field] }));
  return [
    ...exactlyOne.map((group) => ({ oneOf: each(group) })),
    ...atMostOne.map((group) => ({ oneOf: [...each(group), { not: { anyOf: each(group) } }] })),
  ];
}

/** The config's structure, for editors. Only `selvedge validate` checks values, such as a condition's syntax. */
export function configSchema(): object {
  const definitions: Record<string, object> = {};

  function definitionOf(shape: ObjectShape): object {
    const fields = Object.entries(shape.fields);
    const choices = choicesOf(shape);
    const properties = fields.map(([name, field]) => {
      const schema = schemaOf(field);
      // Draft 7 ignores whatever stands beside a reference.
      return [name, { description: describeField(field), ...('$ref' in schema ? { allOf: [schema] } : schema) }];
    });
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      required: fields.filter(([, field]) => !field.optional).map(([name]) => name),
      additionalProperties: false,
      ...(choices.length > 0 && { allOf: choices }),
    };
  }

  function schemaOf(shape: Shape): object {
    switch (shape.type) {
      case 'enum':
        return { enum: shape.values };
      case 'list':
        return { type: 'array', items: schemaOf(shape.element) };
      case 'map':
        return { type: 'object', additionalProperties: schemaOf(shape.element) };
      case 'union':
        return { anyOf: shape.options.map(schemaOf) };
      case 'object':
        definitions[String(shape.title)] ??= definitionOf(shape);
        return { $ref: `#/definitions/${shape.title}` };
      default:
        return { type: shape.type };
    }
  }

  const kinds = ALL_KINDS.map((kind) => {
    const { title, namespaced, schema } = KINDS[kind];
    const description = `Each ${title}, by its name${namespaced ? ' or `namespace/name`' : ''}.`;
    return [kind, { description, ...schemaOf({ type: 'map', element: shapeOf(schema) }) }];
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Selvedge config',
    type: 'object',
    properties: { version: { description: "The config format's version.", enum: [1] }, ...Object.fromEntries(kinds) },
    required: ['version'],
    additionalProperties: false,
    definitions,
  };
}
