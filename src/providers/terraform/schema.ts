import { ALL_KINDS, type Kind } from '../../model/config';
import type { Attribute, Layout } from '../attributes/layout';
import { IDENTITY } from '../declaration';
import { STATE_VERSION } from '../state-versions';
import { layouts, typeNameOf } from './names';

// These types are the format of `terraform providers schema -json`, which the generator of the bindings reads too.

export type ValueType = 'string' | 'number' | 'bool' | readonly ['list' | 'map', ValueType];

interface AttributeSchema {
  readonly type?: ValueType;
  readonly nested_type?: { readonly nesting_mode: 'single' | 'list' | 'map'; readonly attributes: AttributeSchemas };
  readonly description: string;
  readonly required?: boolean;
  readonly optional?: boolean;
  readonly computed?: boolean;
  readonly sensitive?: boolean;
}

export type AttributeSchemas = Readonly<Record<string, AttributeSchema>>;

export interface BlockSchema {
  readonly version: number;
  readonly block: { readonly attributes: AttributeSchemas };
}

interface ProviderSchema {
  readonly provider: BlockSchema;
  readonly resource_schemas: Readonly<Record<string, BlockSchema>>;
  readonly data_source_schemas: Readonly<Record<string, BlockSchema>>;
}

function setting(description: string): AttributeSchema {
  return { type: 'string', optional: true, description };
}

export const SETTINGS = {
  endpoint: setting("The URL of the edge's admin port. Default: SELVEDGE_ENDPOINT, or else http://127.0.0.1:9180."),
  token: {
    ...setting("The admin token. Default: SELVEDGE_TOKEN or, for an edge on this machine, its data directory's."),
    sensitive: true,
  },
  ca: setting("PEM certificates to verify the admin port's with. Default: the file SELVEDGE_CA, or else Node's roots."),
  owner: setting('Who owns what this stack creates. Default: terraform:FOLDER, with /WORKSPACE unless it is default.'),
} satisfies AttributeSchemas;

function valueTypeOf(layout: Layout): ValueType {
  switch (layout.type) {
    case 'string':
    case 'numeral':
      return 'string';
    case 'number':
    case 'integer':
      return 'number';
    case 'boolean':
      return 'bool';
    case 'list':
    case 'map':
      return [layout.type, valueTypeOf(layout.element)];
    default:
      throw new TypeError('Terraform nests objects in one list or map at most');
  }
}

function schemasOf(attributes: readonly Attribute[], readOnly: boolean): AttributeSchemas {
  return Object.fromEntries(attributes.map((attribute) => [attribute.name, schemaOf(attribute, readOnly)]));
}

function schemaOf({ layout, part, required, secret, description }: Attribute, readOnly: boolean): AttributeSchema {
  const inner = 'element' in layout ? layout.element : layout;
  const nesting_mode = 'element' in layout ? layout.type : 'single';
  const type =
    inner.type === 'object'
      ? { nested_type: { nesting_mode, attributes: schemasOf(inner.attributes, readOnly) } as const }
      : { type: valueTypeOf(layout) };
  if (readOnly) return { ...type, description, computed: true, sensitive: secret };
  return { ...type, description, required, optional: !required, computed: part === 'order', sensitive: secret };
}

function attributeSchemas(kind: Kind, readOnly = false): AttributeSchemas {
  return {
    name: { type: 'string', required: true, description: IDENTITY.name },
    owner: { type: 'string', computed: true, description: IDENTITY.owner },
    ...schemasOf(layouts(kind).attributes, readOnly),
  };
}

export const RESOURCE_SCHEMAS = Object.fromEntries(ALL_KINDS.map((kind) => [kind, attributeSchemas(kind)])) as Record<
  Kind,
  AttributeSchemas
>;

export function providerSchema(): ProviderSchema {
  const schema = (attributes: AttributeSchemas): BlockSchema => ({ version: STATE_VERSION, block: { attributes } });
  return {
    provider: schema(SETTINGS),
    resource_schemas: Object.fromEntries(ALL_KINDS.map((kind) => [typeNameOf(kind), schema(RESOURCE_SCHEMAS[kind])])),
    data_source_schemas: { [typeNameOf('sites')]: schema(attributeSchemas('sites', true)) },
  };
}
