import { ALL_KINDS, KINDS } from '../src/model/config';
import { type Field, type Shape, shapeOf } from '../src/model/shape';
import { typeTokenOf } from '../src/providers/pulumi/names';
import { typeNameOf } from '../src/providers/terraform/names';

type ObjectShape = Extract<Shape, { type: 'object' }>;

const INTRODUCTION = `# Reference

<!-- Made from the schemas in src/model by \`npm run generate\`. Do not edit. -->

Every field of every resource. A construct's props and a config's keys have these names. Terraform has them in
snake_case, and both providers hold rules as maps by name: see [Deploying](deploying.md#attributes).

A duration is \`90s\`, \`1h30m\`, \`30d\`, \`250ms\` or a number of seconds. A size is \`512KB\`, \`4MB\` (powers of 1024) or a
number of bytes. Conditions and expressions are described in [Conditions](conditions.md). A secret goes to the edge
and never comes back.

For completion in an editor, the package has the config's JSON Schema. Start a YAML file with this line:

\`\`\`text
# yaml-language-server: $schema=node_modules/selvedge/config.schema.json
\`\`\`
`;

function code(text: string | number): string {
  return `\`${text}\``;
}

function link(title: string): string {
  return `[${title}](#${title.toLowerCase()})`;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function typeOf(shape: Shape): string {
  if (shape.secret) return 'secret';
  if (shape.format && shape.format !== 'status-ttls') return shape.format;
  switch (shape.type) {
    case 'enum':
      return shape.values.map(code).join(', ');
    case 'list':
    case 'map':
      return `${shape.type} of ${typeOf(shape.element)}`;
    case 'union':
      return (
        shape.options.map(typeOf).join(' or ') + (shape.shorthand ? `; a string is its ${code(shape.shorthand)}` : '')
      );
    case 'object':
      return link(String(shape.title));
    default:
      return shape.type;
  }
}

function objectsIn(shape: Shape): ObjectShape[] {
  if ('element' in shape) return objectsIn(shape.element);
  if (shape.type === 'union') return shape.options.flatMap(objectsIn);
  return shape.type === 'object' ? [shape, ...Object.values(shape.fields).flatMap(objectsIn)] : [];
}

function section(shape: ObjectShape, heading: string): string {
  const row = ([name, field]: [string, Field]): string[] => [
    code(name),
    typeOf(field),
    field.description ?? '',
    field.optional ? (field.absent ?? '') : '**required**',
  ];
  const choices = [
    ...(shape.exactlyOne ?? []).map((group) => `Set exactly one of ${group.map(code).join(', ')}.`),
    ...(shape.atMostOne ?? []).map((group) => `Set at most one of ${group.map(code).join(', ')}.`),
  ];
  const fields = table(['field', 'type', 'meaning', 'if left out'], Object.entries(shape.fields).map(row));
  return [`${heading} ${shape.title}`, fields, ...choices].join('\n\n');
}

export function referencePage(): string {
  const kinds = table(
    ['kind', 'config key', 'Terraform', 'Pulumi'],
    ALL_KINDS.map((kind) => [link(KINDS[kind].title), ...[kind, typeNameOf(kind), typeTokenOf(kind)].map(code)]),
  );
  const sections = new Map<string | undefined, string>();
  for (const kind of ALL_KINDS) {
    objectsIn(shapeOf(KINDS[kind].schema)).forEach((shape, index) => {
      if (!sections.has(shape.title)) sections.set(shape.title, section(shape, index === 0 ? '##' : '###'));
    });
  }
  return `${INTRODUCTION}\n${[kinds, ...sections.values()].join('\n\n')}\n`;
}
