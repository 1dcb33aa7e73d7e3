import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { AdminClient } from '../../control/client';
import { ALL_KINDS, type Kind } from '../../model/config';
import { UserError } from '../../model/problem';
import { type Address, idOf } from '../address';
import { encode } from '../attributes/encode';
import { type Attributes, holdsUnknown, isSame, isUnknown, mapValues, UNKNOWN } from '../attributes/values';
import { check, type Declaration, declarationOf } from '../declaration';
import { type Diagnostic, diagnosticOfError, hasError } from '../diagnostics';
import type { Methods } from '../grpc';
import { Lifecycle } from '../lifecycle';
import { upgradeState } from '../state-versions';
import { kindOfType, layouts } from './names';
import { plannedState } from './plan';
import { diagnosticMessage, pathMessage, schemaMessage, type Value } from './protocol';
import { type AttributeSchemas, attributeSchemas, providerSchema, SETTINGS } from './schema';
import { pack, unpack, withExactNumbers, withNumbers } from './values';

/** The fields of every request about a resource. Each method reads those that its message has. */
interface Request {
  readonly typeName: string;
  readonly config: Value | null;
  readonly prior: Value | null;
  readonly planned: Value | null;
  readonly id: string;
  readonly version: number;
  readonly state: { readonly json: Uint8Array };
}

/** A request's values, read. */
interface Call {
  readonly kind: Kind;
  readonly config?: Attributes;
  readonly before?: Attributes;
  readonly planned?: Attributes;
}

interface Answer {
  readonly state?: Attributes;
  readonly diagnostics?: readonly Diagnostic[];
  readonly replace?: boolean;
}

interface Edge {
  readonly lifecycle: Lifecycle;
  readonly owner: string;
}

const SCHEMAS = Object.fromEntries(ALL_KINDS.map((kind) => [kind, attributeSchemas(kind)])) as Record<
  Kind,
  AttributeSchemas
>;

/** Terraform tells a provider nothing about the stack, but it runs it in the stack's folder. */
function defaultOwner(): string {
  const selected = join(process.env.TF_DATA_DIR || '.terraform', 'environment');
  const workspace = process.env.TF_WORKSPACE || (existsSync(selected) && readFileSync(selected, 'utf8').trim());
  return `terraform:${basename(process.cwd())}${workspace && workspace !== 'default' ? `/${workspace}` : ''}`;
}

function declared(kind: Kind, attributes: Attributes): Declaration {
  return declarationOf(layouts, kind, withNumbers(SCHEMAS[kind], attributes));
}

function stateOf({ kind, key, owner, resource }: Declaration): Attributes {
  return withExactNumbers(SCHEMAS[kind], { name: key, owner, ...encode(layouts(kind), resource) });
}

/** Undefined while the provider's settings wait for another resource, which can be so only in a plan. */
function edgeOf(settings: Attributes = {}): Edge | undefined {
  if (holdsUnknown(settings)) return undefined;
  const { owner, ...connection } = mapValues(settings, (value) => (typeof value === 'string' ? value : undefined));
  return { lifecycle: new Lifecycle(new AdminClient(connection), layouts), owner: owner || defaultOwner() };
}

function known(edge: Edge | undefined): Edge {
  if (edge) return edge;
  throw new UserError("The provider's settings are not known yet. Apply what they come from first, with -target.");
}

async function existing(edge: Edge | undefined, address: Address): Promise<Answer> {
  return { state: stateOf(await known(edge).lifecycle.find(address)) };
}

async function refresh(edge: Edge | undefined, { kind, before: state }: Call): Promise<Answer> {
  if (!edge || !state) return { state };
  const prior = declared(kind, state);
  const { current, diagnostics } = await edge.lifecycle.refresh(edge.owner, prior);
  return { state: current === prior ? state : current && stateOf(current), diagnostics };
}

/** Terraform has each configuration validated just before it asks for this. */
async function plan(edge: Edge | undefined, { kind, config, before }: Call): Promise<Answer> {
  const prior = before && declared(kind, before);
  if (!config) return { diagnostics: prior && (await edge?.lifecycle.planRemoval(prior)) };
  const next = declared(kind, config);
  const state = { ...plannedState(kind, config, before), ...(before?.owner !== undefined && { owner: before.owner }) };
  const owner = before && isSame(state, before) ? state.owner : (edge?.owner ?? UNKNOWN);
  // Terraform asks again for the replacement, as for a new resource.
  if (prior && (isUnknown(config.name) || idOf(prior) !== idOf(next))) {
    if (next.known) await edge?.lifecycle.planRemoval(prior);
    return { state: { ...state, owner }, replace: true };
  }
  return { state: { ...state, owner }, diagnostics: await edge?.lifecycle.plan(edge.owner, next, prior) };
}

async function apply({ lifecycle, owner }: Edge, { kind, before, planned, config }: Call): Promise<Answer> {
  const prior = before && declared(kind, before);
  const { diagnostics } =
    planned && config
      ? await lifecycle.write(owner, declared(kind, config), prior)
      : await lifecycle.remove(owner, prior as Declaration);
  return { state: hasError(diagnostics) ? before : planned, diagnostics };
}

/** Terraform saves the state that comes with an error, so a method that fails gives back the prior one. */
function method(work: (call: Call, request: Request) => Answer | Promise<Answer>): Methods[string] {
  return async (request: Request) => {
    const { typeName } = request;
    const kind = kindOfType(typeName) as Kind;
    const [config, before, planned] = [request.config, request.prior, request.planned].map((value) =>
      unpack(SCHEMAS[kind], value),
    );
    let answer: Answer;
    try {
      answer = await work({ kind, config, before, planned }, request);
    } catch (error) {
      answer = { state: before, diagnostics: [diagnosticOfError(error)] };
    }
    const state = pack(SCHEMAS[kind], answer.state);
    return {
      state,
      imported: answer.state ? [{ typeName, state }] : [],
      replace: answer.replace ? [pathMessage([{ attribute: 'name' }])] : [],
      diagnostics: answer.diagnostics?.map(diagnosticMessage),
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
    ValidateResourceConfig: method(({ kind, config = {} }) => ({
      diagnostics: check(layouts, kind, withNumbers(SCHEMAS[kind], config)),
    })),
    UpgradeResourceState: method(({ kind }, { state, version }) => {
      const upgraded = upgradeState('terraform', kind, JSON.parse(Buffer.from(state.json).toString()), version);
      return { state: withExactNumbers(SCHEMAS[kind], upgraded) };
    }),
    ReadResource: method((call) => refresh(edge, call)),
    PlanResourceChange: method((call) => plan(edge, call)),
    ApplyResourceChange: method((call) => apply(known(edge), call)),
    ImportResourceState: method(({ kind }, { id }) => existing(edge, { kind, key: id })),
    ReadDataSource: method(({ kind, config }) => existing(edge, { kind, key: String(config?.name) })),
  };
}
