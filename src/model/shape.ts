import type { z } from 'zod';
import type { Path } from './problem';
import { type Notes, notesOf } from './schema';

/** A schema as plain data, for everything that is made from schemas and has no need to know zod. */
export type Shape = Notes &
  (
    | { readonly type: 'string' | 'number' | 'integer' | 'boolean' }
    | { readonly type: 'enum'; readonly values: readonly (string | number)[] }
    | { readonly type: 'list' | 'map'; readonly element: Shape }
    | { readonly type: 'object'; readonly fields: Readonly<Record<string, Field>> }
    | { readonly type: 'union'; readonly options: readonly Shape[] }
  );

export type Field = Shape & { readonly optional: boolean };

const shapes = new WeakMap<z.core.$ZodType, Shape>();

export function shapeOf(schema: z.core.$ZodType): Shape {
  const shape = shapes.get(schema) ?? { ...structureOf(schema as z.core.$ZodTypes), ...notesOf(schema) };
  shapes.set(schema, shape);
  return shape;
}

function structureOf(schema: z.core.$ZodTypes): Shape {
  const def = schema._zod.def;
  switch (def.type) {
    case 'string':
    case 'boolean':
      return { type: def.type };
    case 'number':
      return { type: 'format' in def && def.format === 'safeint' ? 'integer' : 'number' };
    case 'enum':
      return { type: 'enum', values: Object.values(def.entries) };
    case 'literal':
      return { type: 'enum', values: def.values.map((value) => (typeof value === 'number' ? value : String(value))) };
    case 'optional':
      return shapeOf(def.innerType);
    case 'array':
      return { type: 'list', element: shapeOf(def.element) };
    case 'record':
      return { type: 'map', element: shapeOf(def.valueType) };
    case 'union':
      return { type: 'union', options: def.options.map(shapeOf) };
    case 'object': {
      const fields = Object.entries(def.shape).map(([name, field]): [string, Field] => [
        name,
        { ...shapeOf(field), optional: field._zod.def.type === 'optional' },
      ]);
      return { type: 'object', fields: Object.fromEntries(fields) };
    }
    default:
      throw new TypeError(`The model does not use zod's ${def.type}: providers and docs could not describe it`);
  }
}

/** The shape of what stands under one key or position of a value of this shape. */
export function shapeBelow(shape: Shape, step: string | number): Shape | undefined {
  switch (shape.type) {
    case 'list':
    case 'map':
      return shape.element;
    case 'object':
      return Object.hasOwn(shape.fields, step) ? shape.fields[step] : undefined;
    case 'union':
      return shape.options.map((option) => shapeBelow(option, step)).find((found) => found !== undefined);
    default:
      return undefined;
  }
}

/** The shape of what stands at a path inside a value of this shape. */
export function shapeAt(shape: Shape | undefined, steps: Path): Shape | undefined {
  return steps.reduce<Shape | undefined>((above, step) => above && shapeBelow(above, step), shape);
}
