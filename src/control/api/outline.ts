import type { z } from 'zod';
import type { Field, Shape } from '../../model/shape';

type ObjectShape = Extract<Shape, { type: 'object' }>;

function partOf(schema: z.core.$ZodType): Shape {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'optional') return partOf(def.innerType);
  if (def.type === 'array') return { type: 'list', element: partOf(def.element) };
  if (def.type === 'object') return outlineOf(schema);
  return { type: def.type === 'boolean' || def.type === 'number' ? def.type : 'string' };
}

/** Enough of a message's shape to suggest keys and to read a query. Unlike `shapeOf`, it takes any schema. */
export function outlineOf(schema: z.core.$ZodType): ObjectShape {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const fields = Object.entries(def.type === 'object' ? def.shape : {}).map(([name, field]): [string, Field] => [
    name,
    { ...partOf(field), optional: field._zod.def.type === 'optional' },
  ]);
  return { type: 'object', fields: Object.fromEntries(fields) };
}
