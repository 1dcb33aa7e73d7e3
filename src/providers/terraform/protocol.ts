import { parse } from 'protobufjs';
import type { Step } from '../attributes/paths';
import type { Diagnostic } from '../diagnostics';
import type { AttributeSchemas, BlockSchema } from './schema';

/**
 * The part of Terraform's plugin protocol 6 that the provider uses. Only the numbers are the protocol's. An enum, or an
 * int64 that is always small, is declared as int32, which is the same on the wire and is read as a plain number.
 */
export const PROTOCOL = parse(`
  syntax = "proto3";
  message Empty {}
  message Value { bytes msgpack = 1; }
  message Step { optional string attribute = 1; optional string key = 2; optional int64 index = 3; }
  message Path { repeated Step steps = 1; }
  message Diagnostic { int32 severity = 1; string summary = 2; string detail = 3; Path path = 4; }

  message Attribute {
    string name = 1; bytes type = 2; string description = 3;
    bool required = 4; bool optional = 5; bool computed = 6; bool sensitive = 7; Nested nested = 10;
  }
  message Nested { repeated Attribute attributes = 1; int32 nesting = 3; }
  message Block { repeated Attribute attributes = 2; }
  message Schema { int64 version = 1; Block block = 2; }
  message Capabilities { bool planDestroy = 1; bool schemaOptional = 2; }
  message GetProviderSchemaResponse {
    Schema provider = 1; map<string, Schema> resources = 2; map<string, Schema> dataSources = 3;
    Capabilities capabilities = 6;
  }

  message ConfigureProviderRequest { Value config = 2; }
  message ConfigureProviderResponse { repeated Diagnostic diagnostics = 1; }
  message ValidateResourceConfigRequest { string typeName = 1; Value config = 2; }
  message ValidateResourceConfigResponse { repeated Diagnostic diagnostics = 1; }
  message RawState { bytes json = 1; }
  message UpgradeResourceStateRequest { string typeName = 1; int32 version = 2; RawState state = 3; }
  message UpgradeResourceStateResponse { Value state = 1; repeated Diagnostic diagnostics = 2; }
  message ReadResourceRequest { string typeName = 1; Value prior = 2; bytes private = 3; }
  message ReadResourceResponse { Value state = 1; repeated Diagnostic diagnostics = 2; bytes private = 3; }
  message PlanResourceChangeRequest { string typeName = 1; Value prior = 2; Value config = 4; bytes private = 5; }
  message PlanResourceChangeResponse {
    Value state = 1; repeated Path replace = 2; bytes private = 3; repeated Diagnostic diagnostics = 4;
  }
  message ApplyResourceChangeRequest {
    string typeName = 1; Value prior = 2; Value planned = 3; Value config = 4; bytes private = 5;
  }
  message ApplyResourceChangeResponse { Value state = 1; bytes private = 2; repeated Diagnostic diagnostics = 3; }
  message Imported { string typeName = 1; Value state = 2; bytes private = 3; }
  message ImportResourceStateRequest { string typeName = 1; string id = 2; }
  message ImportResourceStateResponse { repeated Imported imported = 1; repeated Diagnostic diagnostics = 2; }
  message ReadDataSourceRequest { string typeName = 1; Value config = 2; }
  message ReadDataSourceResponse { Value state = 1; repeated Diagnostic diagnostics = 2; }
`).root;

export interface Value {
  readonly msgpack: Uint8Array;
}

const SEVERITIES = { error: 1, warning: 2 };
const NESTINGS = { single: 1, list: 2, map: 4 };

export function pathMessage(steps: readonly Step[]): object {
  return {
    steps: steps.map((step) => {
      if ('attribute' in step) return step;
      return typeof step.element === 'number' ? { index: step.element } : { key: step.element };
    }),
  };
}

export function diagnosticMessage({ severity, summary, detail, at }: Diagnostic): object {
  return { severity: SEVERITIES[severity], summary, detail, path: at?.length ? pathMessage(at) : undefined };
}

function attributeMessages(attributes: AttributeSchemas): object[] {
  return Object.entries(attributes).map(([name, { type, nested_type: nested, ...flags }]) => ({
    ...flags,
    name,
    type: type && Buffer.from(JSON.stringify(type)),
    nested: nested && { nesting: NESTINGS[nested.nesting_mode], attributes: attributeMessages(nested.attributes) },
  }));
}

export function schemaMessage({ version, block }: BlockSchema): object {
  return { version, block: { attributes: attributeMessages(block.attributes) } };
}
