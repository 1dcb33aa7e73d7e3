import { ALL_KINDS, KINDS } from '../src/model/config';
import { type Field, type Shape, shapeOf } from '../src/model/shape';

type ObjectShape = Extract<Shape, { type: 'object' }>;

const HEADER = `// Made from the schemas in src/model by \`npm run generate\`. Do not edit.
import type { Computed, When } from '../../src/expression';
import type {
  AtMostOne,
  Duration,
  ExactlyOne,
  Input,
  SegmentSize,
  ServiceReference,
  SiteReference,
  Size,
  StatusTtls,
} from '../values';
`;

const FORMAT_TYPES: Readonly<Record<string, string>> = { duration: 'Duration', size: 'Size' };

function nameField(description: string): Field {
  return { type: 'string', propType: 'Name', optional: true, description, absent: "the construct's id" };
}

const NAMESPACE: Field = { ...nameField('The namespace that short names resolve in.'), absent: 'default' };

function comment({ description, absent }: Field): string {
  const lines = [description, absent && `@default ${absent}`].filter((line) => line !== undefined);
  return `  /**\n${lines.map((line) => `   * ${line.replaceAll('*/', '*\\/')}\n`).join('')}   */\n`;
}

/** The props of every construct as plain TypeScript, so that an editor shows each field's meaning and default. */
export function propsSource(): string {
  const declarations = new Map<string, string>();

  function plainType(shape: Shape): string {
    const named = shape.propType ?? FORMAT_TYPES[shape.format ?? ''];
    if (named) return named;
    switch (shape.type) {
      case 'enum':
        return shape.values.map((value) => (typeof value === 'string' ? `'${value}'` : value)).join(' | ');
      case 'list':
        return `readonly ${shape.rules ? ruleType(shape.element as ObjectShape) : inputType(shape.element)}[]`;
      case 'map':
        return `Readonly<Record<string, ${inputType(shape.element)}>>`;
      case 'union':
        return shape.options.map(plainType).join(' | ');
      case 'object':
        return declare(String(shape.title), shape);
      default:
        return shape.type === 'integer' ? 'number' : shape.type;
    }
  }

  function inputType(shape: Shape): string {
    if (shape.propType === 'Name') return 'string';
    return shape.type === 'object' || shape.rules ? plainType(shape) : `Input<${plainType(shape)}>`;
  }

  function ruleType(rule: ObjectShape): string {
    const fields = { ...rule.fields, name: nameField(rule.fields.name?.description ?? '') };
    return `(${declare(`${rule.title}Props`, { ...rule, fields })} & { readonly name: string })`;
  }

  function declare(name: string, { fields, atMostOne = [], exactlyOne = [] }: ObjectShape): string {
    const block = (keys: readonly string[]): string => {
      const members = keys.map((key) => {
        const field = fields[key] as Field;
        return `${comment(field)}  readonly ${key}${field.optional ? '?' : ''}: ${inputType(field)};\n`;
      });
      return `{\n${members.join('')}}`;
    };
    // A field can stand in one choice only. Synth checks the others.
    const chosen = new Set<string>();
    const choices = [...exactlyOne, ...atMostOne].flatMap((group) => {
      if (group.some((key) => chosen.has(key))) return [];
      for (const key of group) chosen.add(key);
      return `${exactlyOne.includes(group) ? 'ExactlyOne' : 'AtMostOne'}<${block(group)}>`;
    });
    const free = Object.keys(fields).filter((key) => !chosen.has(key));
    const parts = free.length > 0 ? [block(free), ...choices] : choices;
    const text =
      choices.length > 0
        ? `export type ${name} = ${parts.join(' & ')};\n`
        : `export interface ${name} ${block(free)}\n`;
    if ((declarations.get(name) ?? text) !== text) throw new Error(`Two different objects have the title ${name}`);
    declarations.set(name, text);
    return name;
  }

  for (const { title, schema, namespaced } of ALL_KINDS.map((kind) => KINDS[kind])) {
    const shape = shapeOf(schema) as ObjectShape;
    const identity = { name: nameField('Its name on the edge.'), ...(namespaced && { namespace: NAMESPACE }) };
    declare(`${title}Props`, { ...shape, fields: { ...identity, ...shape.fields } });
  }
  return [HEADER, ...declarations.values()].join('\n');
}
