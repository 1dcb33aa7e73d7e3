import { isRecord } from '../../model/schema';
import type { Shape } from '../../model/shape';
import type { Attribute, Layout, ObjectLayout } from './layout';
import { type Attributes, member } from './values';

/** What an adapter does on top of the encoding, since its values may be the tool's own stand-ins. */
export interface Quoting {
  /** Tells a stand-in for a whole list or object, which is passed on as it is. */
  readonly isOpaque?: (value: unknown) => boolean;
  readonly scalar?: (value: unknown, shape: Shape) => unknown;
  readonly key?: (key: string) => string;
}

/** The attributes of a valid resource. What the user left out is left out here too. */
export function encode(layout: ObjectLayout, resource: unknown, quoting: Quoting = {}): Attributes {
  const entries = layout.attributes.flatMap((attribute) => {
    const part = partOf(attribute, member(resource, attribute.field));
    return part === undefined ? [] : [[attribute.name, encodeValue(attribute.layout, part, quoting)]];
  });
  return Object.fromEntries(entries);
}

function partOf({ part }: Attribute, value: unknown): unknown {
  if (value === undefined) return undefined;
  const nameOf = (rule: unknown): unknown => member(rule, 'name');
  switch (part) {
    case 'whole':
      return value;
    case 'rules':
      return Array.isArray(value) ? Object.fromEntries(value.map((rule) => [nameOf(rule), rule])) : value;
    case 'order':
      return Array.isArray(value) ? value.map(nameOf) : undefined;
    case 'collection':
      return typeof value === 'object' ? value : undefined;
    case 'text':
      return typeof value === 'object' ? undefined : value;
  }
}

/** The option of a union that a value is written in. */
export function optionFor(options: readonly Layout[], value: unknown): Layout | undefined {
  const types = Array.isArray(value) ? ['list'] : isRecord(value) ? ['object', 'map'] : [typeof value];
  return options.find(({ type }) => types.includes(type === 'integer' ? 'number' : type));
}

function encodeValue(layout: Layout, value: unknown, quoting: Quoting): unknown {
  const { isOpaque, scalar = (same: unknown): unknown => same, key = (same: string): string => same } = quoting;
  if ('shape' in layout) {
    const isNumeral = layout.type === 'numeral' && typeof value === 'number' && !isOpaque?.(value);
    return scalar(isNumeral ? String(value) : value, layout.shape);
  }
  if (layout.type === 'object' && layout.shorthand && typeof value === 'string') {
    return encode(layout, { [layout.shorthand]: value }, quoting);
  }
  if (isOpaque?.(value)) return value;
  switch (layout.type) {
    case 'object':
      return encode(layout, value, quoting);
    case 'list':
      return (value as unknown[]).map((element) => encodeValue(layout.element, element, quoting));
    case 'map':
      return Object.fromEntries(
        Object.entries(value as Attributes)
          .filter(([, element]) => element !== undefined)
          .map(([name, element]) => [key(name), encodeValue(layout.element, element, quoting)]),
      );
    case 'union': {
      const option = optionFor(layout.options, value);
      return option ? encodeValue(option, value, quoting) : value;
    }
  }
}
