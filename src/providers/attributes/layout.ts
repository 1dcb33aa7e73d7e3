import { KINDS, type Kind } from '../../model/config';
import { type Field, type Shape, shapeOf } from '../../model/shape';

/** What sets one tool's attributes apart from another's. */
export interface Dialect {
  /** The attribute's name for a field's. */
  readonly nameOf: (field: string) => string;
  /** Whether an attribute may have one of several types. Where it may not, a union is folded into one. */
  readonly unions: boolean;
}

/** How a value of the model stands in a tool's attributes. */
export type Layout =
  | { readonly type: 'string' | 'number' | 'integer' | 'boolean'; readonly shape: Shape }
  /** A string or a number, held as a string. */
  | { readonly type: 'numeral'; readonly shape: Shape }
  | { readonly type: 'list' | 'map'; readonly element: Layout }
  | { readonly type: 'union'; readonly options: readonly Layout[] }
  | ObjectLayout;

export interface ObjectLayout {
  readonly type: 'object';
  readonly title: string;
  readonly attributes: readonly Attribute[];
  /** The field that the model may write alone, as a string in place of the object. */
  readonly shorthand?: string;
}

/**
 * Most fields are one attribute. Two kinds of field are a pair:
 * a list of rules is a map of `rules` by name and their `order`, so that a plan shows only the rule that changed;
 * a field that is a collection or a string is a `collection` and its `text`, of which one is set.
 */
export type Part = 'whole' | 'rules' | 'order' | 'collection' | 'text';

export interface Attribute {
  readonly name: string;
  readonly field: string;
  readonly part: Part;
  readonly layout: Layout;
  readonly required: boolean;
  readonly secret: boolean;
  readonly description: string;
}

export type Layouts = (kind: Kind) => ObjectLayout;

const STRING: Layout = { type: 'string', shape: { type: 'string' } };

export function layoutsOf(dialect: Dialect): Layouts {
  const layouts = new Map<Kind, ObjectLayout>();
  return (kind) => {
    const layout = layouts.get(kind) ?? objectLayout(shapeOf(KINDS[kind].schema), dialect);
    layouts.set(kind, layout);
    return layout;
  };
}

function layoutOf(shape: Shape, dialect: Dialect): Layout {
  switch (shape.type) {
    case 'enum':
      return scalarLayout(shape, dialect);
    case 'list':
    case 'map':
      return { type: shape.type, element: layoutOf(shape.element, dialect) };
    case 'object':
      return objectLayout(shape, dialect);
    case 'union':
      if (scalarTypes(shape)) return scalarLayout(shape, dialect);
      if (dialect.unions) return { type: 'union', options: shape.options.map((option) => layoutOf(option, dialect)) };
      if (shape.shorthand) return { ...objectLayout(structureOf(shape), dialect), shorthand: shape.shorthand };
      throw new TypeError(`A union within a list or a map has no layout: ${shape.description}`);
    default:
      return { type: shape.type, shape };
  }
}

type Scalar = 'string' | 'number' | 'integer' | 'boolean';

/** The types that a shape allows, if they are all scalars. */
function scalarTypes(shape: Shape): Scalar[] | undefined {
  switch (shape.type) {
    case 'list':
    case 'map':
    case 'object':
      return undefined;
    case 'enum':
      return shape.values.map((value) => (typeof value === 'number' ? 'integer' : 'string'));
    case 'union': {
      const types = shape.options.map(scalarTypes);
      return types.every((found) => found !== undefined) ? types.flat() : undefined;
    }
    default:
      return [shape.type];
  }
}

function scalarLayout(shape: Shape, dialect: Dialect): Layout {
  const types = [...new Set(scalarTypes(shape))];
  if (types[0] && types.length === 1) return { type: types[0], shape };
  if (dialect.unions) return { type: 'union', options: types.map((type) => ({ type, shape })) };
  if (types.includes('boolean')) throw new TypeError(`A union with a boolean has no layout: ${shape.description}`);
  return { type: types.includes('string') ? 'numeral' : 'number', shape };
}

/** The one option of a union that is no scalar. */
function structureOf(union: Shape & { type: 'union' }): Shape {
  const [structure, another] = union.options.filter((option) => !scalarTypes(option));
  if (structure && !another) return structure;
  throw new TypeError(`A union of several structures has no layout: ${union.description}`);
}

function objectLayout(shape: Shape, dialect: Dialect, without?: string): ObjectLayout {
  if (shape.type !== 'object') throw new TypeError(`Not an object: ${shape.description}`);
  const fields = Object.entries(shape.fields).filter(([name]) => name !== without);
  return {
    type: 'object',
    title: shape.title ?? '',
    attributes: fields.flatMap(([name, field]) => attributesOf(name, field, dialect)),
  };
}

export function describeField({ description, absent }: Field): string {
  return [description, absent && `If left out: ${absent}.`].filter(Boolean).join(' ');
}

function attributesOf(field: string, shape: Field, dialect: Dialect): Attribute[] {
  const name = dialect.nameOf(field);
  const common = {
    name,
    field,
    required: !shape.optional,
    secret: shape.secret === true,
    description: describeField(shape),
  };
  const second = (part: 'order' | 'text', suffix: string, layout: Layout, description: string): Attribute => ({
    ...common,
    name: dialect.nameOf(field + suffix),
    part,
    layout,
    required: false,
    description,
  });

  if (shape.rules && shape.type === 'list') {
    const order = `The names of \`${name}\`, in the order in which they run. Needed once there are two.`;
    return [
      { ...common, part: 'rules', layout: { type: 'map', element: objectLayout(shape.element, dialect, 'name') } },
      second('order', 'Order', { type: 'list', element: STRING }, order),
    ];
  }
  if (shape.type === 'union' && !dialect.unions && !shape.shorthand && !scalarTypes(shape)) {
    const scalars: Shape = { type: 'union', options: shape.options.filter(scalarTypes) };
    return [
      { ...common, part: 'collection', required: false, layout: layoutOf(structureOf(shape), dialect) },
      second('text', 'Text', scalarLayout(scalars, dialect), `In place of \`${name}\`: the same, as one string.`),
    ];
  }
  return [{ ...common, part: 'whole', layout: layoutOf(shape, dialect) }];
}
