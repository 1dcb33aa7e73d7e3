import { type Expression, type Facts, type ResponseFacts, usageOf } from '../../expression';
import { type AllowedOrigin, parseAllowedOrigins } from '../../model/rules/allowed-origins';
import type { HeaderEdit } from '../../model/rules/header-rule';
import type { Phase } from '../../model/rules/rule';
import { type Fields, safeValue, toWire, varyOn } from '../fields';
import type { EdgeRequest } from '../request';
import type { Compute, RuleContext, RuleList, SiteScope } from '../rule-list';

const ALLOW_ORIGIN = 'access-control-allow-origin';

type Edit = (fields: Fields, request: Facts, response?: ResponseFacts) => void;

function isAllowed(origin: string, allowed: readonly AllowedOrigin[]): boolean {
  const [, scheme, host = '', port = ''] =
    /^(https?):\/\/([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/.exec(origin.toLowerCase()) ?? [];
  return allowed.some(
    (entry) =>
      entry.scheme === scheme &&
      entry.port === port &&
      (entry.host.startsWith('*.') ? host.endsWith(entry.host.slice(1)) : entry.host === host),
  );
}

/** A browser takes one origin only, so a list or a wildcard is answered with the request's own Origin. */
function originsToEcho({ name, value }: HeaderEdit): readonly AllowedOrigin[] | undefined {
  const allowed = name.toLowerCase() === ALLOW_ORIGIN && value !== undefined && parseAllowedOrigins(value);
  if (!Array.isArray(allowed)) return undefined;
  return allowed.length > 1 || allowed[0]?.host.startsWith('*.') ? allowed : undefined;
}

function prepareValue(edit: HeaderEdit, context: RuleContext, echoed: readonly AllowedOrigin[] | undefined): Compute {
  if (echoed) return (request) => request.headerLines('origin').find((origin) => isAllowed(origin, echoed));
  if (edit.expression === undefined) {
    const fixed = toWire(edit.value ?? '');
    return () => fixed;
  }
  const compute = context.value(edit.expression);
  return (request, response) => {
    const computed = compute(request, response);
    return computed && safeValue(computed);
  };
}

function prepareEdit(edit: HeaderEdit, context: RuleContext, phase: Phase): Edit {
  const { op, name } = edit;
  const lower = name.toLowerCase();
  if (op === 'remove') return (fields) => fields.remove(lower);
  const echoed = phase === 'response' ? originsToEcho(edit) : undefined;
  const compute = prepareValue(edit, context, echoed);
  // With no value to put there, neither a client's forged header nor the origin's wider permission may stay.
  const removesWithoutValue = echoed !== undefined || (phase === 'request' && op === 'set');
  return (fields, request, response) => {
    if (op === 'change' && !fields.has(lower)) return;
    const value = compute(request, response);
    if (value === undefined) {
      if (removesWithoutValue) fields.remove(lower);
    } else if (op === 'append' && !echoed) fields.append(name, value);
    else fields.set(name, value);
  };
}

export function compileRequestHeaders(scope: SiteScope): (fields: Fields, request: EdgeRequest) => void {
  const rules = scope.rules('requestHeaderRules', ({ headers }, context) =>
    headers.map((edit) => prepareEdit(edit, context, 'request')),
  );
  return (fields, request) => {
    for (const { action } of rules.all(request)) for (const edit of action) edit(fields, request);
  };
}

interface ResponseAction {
  readonly edits: readonly Edit[];
  /** Access-Control-Allow-Origin depends on the request's Origin through the rule's condition, or its value. */
  readonly variesByCondition: boolean;
  readonly variesByValue: boolean;
}

function readsOrigin(tree: Expression | undefined): boolean {
  return tree !== undefined && usageOf(tree).headers.includes('origin');
}

export type ResponseEditor = (status: number, fields: Fields, request: EdgeRequest) => void;

function editorOf(rules: RuleList<ResponseAction>): ResponseEditor {
  if (rules.rules.length === 0) return () => {};
  // Where the condition decides, the responses that it does not match depend on Origin as well.
  const alwaysVaries = rules.rules.some(({ action }) => action.variesByCondition);
  return (status, fields, request) => {
    const response: ResponseFacts = {
      status,
      header: (name) => fields.get(name),
      headerLines: (name) => fields.all(name),
    };
    let varies = alwaysVaries;
    for (const { action } of rules.all(request, response)) {
      for (const edit of action.edits) edit(fields, request, response);
      varies ||= action.variesByValue;
    }
    if (varies) varyOn(fields, 'Origin');
  };
}

/** Conditions see the response as it reached the stage; values see the edits made before theirs. */
export function compileResponseHeaders(scope: SiteScope): Record<'origin' | 'client', ResponseEditor> {
  const rules = scope.rules('responseHeaderRules', ({ headers }, context): ResponseAction => {
    const cors = headers.filter(({ name }) => name.toLowerCase() === ALLOW_ORIGIN);
    return {
      edits: headers.map((edit) => prepareEdit(edit, context, 'response')),
      variesByCondition: cors.length > 0 && readsOrigin(context.condition),
      variesByValue: cors.some((edit) =>
        edit.expression === undefined ? originsToEcho(edit) : readsOrigin(context.tree(edit.expression)),
      ),
    };
  });
  return {
    origin: editorOf(rules.where(({ spec }) => spec.stage === 'origin')),
    client: editorOf(rules.where(({ spec }) => spec.stage !== 'origin')),
  };
}
