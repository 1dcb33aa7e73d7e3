import type { Kind } from '../../model/config';
import { mapValues } from '../attributes/values';
import { diagnosticOfError } from '../diagnostics';
import type { Methods } from '../grpc';
import { kindOfType } from './names';
import { diagnosticMessage, pathMessage, schemaMessage, type Value } from './protocol';
import { type Answer, apply, type Call, find, plan, refresh, upgrade, validate } from './resources';
import { providerSchema, RESOURCE_SCHEMAS, SETTINGS } from './schema';
import { type Edge, edgeOf, known } from './settings';
import { pack, unpack } from './values';

/** The fields of every request about a resource. Each method reads those that its message has. */
interface Request {
  readonly typeName: string;
  readonly config: Value | null;
  readonly prior: Value | null;
  readonly planned: Value | null;
  /** JSON that Terraform keeps in the state for the provider, and never shows. */
  readonly private?: Uint8Array;
  readonly id: string;
  readonly version: number;
  readonly state: { readonly json: Uint8Array };
}

function parsed(json: Uint8Array | undefined): Readonly<Record<string, string>> {
  return json?.length ? JSON.parse(Buffer.from(json).toString()) : {};
}

/** Terraform saves the state that comes with an error, so a method that fails gives back the prior one. */
function method(work: (call: Call, request: Request) => Answer | Promise<Answer>): Methods[string] {
  return async (request: Request) => {
    const { typeName } = request;
    const kind = kindOfType(typeName) as Kind;
    const [config, before, planned] = [request.config, request.prior, request.planned].map((value) =>
      unpack(RESOURCE_SCHEMAS[kind], value),
    );
    let answer: Answer;
    try {
      answer = await work({ kind, config, before, planned, instance: parsed(request.private).instance }, request);
    } catch (error) {
      answer = { state: before, diagnostics: [diagnosticOfError(error)] };
    }
    const { state, instance, replace, diagnostics } = answer;
    const kept = {
      state: pack(RESOURCE_SCHEMAS[kind], state),
      private: instance ? Buffer.from(JSON.stringify({ instance })) : request.private,
    };
    return {
      ...kept,
      imported: state ? [{ typeName, ...kept }] : [],
      replace: replace ? [pathMessage([{ attribute: 'name' }])] : [],
      diagnostics: diagnostics?.map(diagnosticMessage),
    };
  };
}

/** The service `tfplugin6.Provider`. */
export function providerMethods(): Methods {
  let edge: Edge | undefined;
  return {
    GetProviderSchema: () => {
      const { provider, resource_schemas, data_source_schemas } = providerSchema();
      return {
        provider: schemaMessage(provider),
        resources: mapValues(resource_schemas, schemaMessage),
        dataSources: mapValues(data_source_schemas, schemaMessage),
        capabilities: { planDestroy: true, schemaOptional: true },
      };
    },
    ValidateProviderConfig: () => ({}),
    ValidateDataResourceConfig: () => ({}),
    StopProvider: () => ({}),
    ConfigureProvider: ({ config }: Request) => {
      try {
        edge = edgeOf(unpack(SETTINGS, config));
        return {};
      } catch (error) {
        return { diagnostics: [diagnosticMessage(diagnosticOfError(error))] };
      }
    },
    ValidateResourceConfig: method(validate),
    UpgradeResourceState: method(({ kind }, { state, version }) => upgrade(kind, parsed(state.json), version)),
    ReadResource: method((call) => refresh(edge, call)),
    PlanResourceChange: method((call) => plan(edge, call)),
    ApplyResourceChange: method((call) => apply(known(edge), call)),
    ImportResourceState: method(({ kind }, { id }) => find(known(edge), { kind, key: id })),
    ReadDataSource: method(({ kind, config }) => find(known(edge), { kind, key: String(config?.name) })),
  };
}
