import { conditionText, type When } from '../src/expression';
import type { Shape } from '../src/model/shape';
import { isPlainObject, mapShaped } from '../src/model/walk';

export const RESOURCE = Symbol.for('selvedge.Resource');

function plainValue(value: unknown, { format }: Shape): unknown {
  if (typeof value === 'object' && value !== null && RESOURCE in value && 'key' in value) return value.key;
  if (format !== 'condition' && format !== 'expression') return value;
  const isDeferred = !isPlainObject(value) && typeof Reflect.get(Object(value), 'apply') === 'function';
  return isDeferred ? value : conditionText(value as When);
}

/** A copy of props as a config holds them: conditions as text, constructs as their names, and nothing added. */
export function asWritten(props: object, shape: Shape): Record<string, unknown> {
  return mapShaped({ ...props }, shape, plainValue) as Record<string, unknown>;
}
