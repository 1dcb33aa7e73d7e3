import { passesOf, stepsOf } from '../../engine/routing/header-edits';
import { type Expression, nodesOf, parseValue } from '../../expression';
import type { Path } from '../../model/problem';
import type { FlatRoute } from '../../model/routing/resolve/delegation';
import { isAllowOrigin } from '../../model/rules/allowed-origins';
import type { HeaderEdit } from '../../model/rules/header-rule';
import { matchCondition } from '../samples/conditions';
import { routeName } from '../wording';
import { type Case, casesOf, singled } from './cases';
import type { Fact } from './facts';
import { type Input, inputsOfExpression, inputsOfTemplate, isForLogs } from './inputs';
import type { Linted } from './linted';

/** An edit of a request header, or of a response before it is stored, with all that makes it differ from one request to the next. */
export interface DependentEdit {
  /** The name of its rule or route. */
  readonly owner: string;
  readonly path: Path;
  readonly header: string;
  readonly isOfResponse?: boolean;
  /** The requests that it is made on. */
  readonly cases: readonly Case[];
  /** What its value is computed from. */
  readonly inputs: readonly Input[];
  /** What one test of its condition reads, unless the stored identity is certain to hold the test's outcome. */
  inputsOfTest(fact: Fact): readonly Input[];
}

/** To remove a header where it is there is to remove it from every request. */
function isIdleTest({ op, name }: HeaderEdit, { goal }: Fact, input: Input): boolean {
  const isOfItsHeader = input.kind === 'header' && input.name === name.toLowerCase();
  return (
    (op === 'remove' || op === 'change') &&
    goal.wanted &&
    goal.tree.kind === 'call' &&
    isOfItsHeader &&
    !!input.presenceOnly
  );
}

function treeOf(expression: string | undefined): Expression | undefined {
  return expression === undefined ? undefined : parseValue(expression, { phase: 'response' }).tree;
}

export function editsOfRule({ name, path, spec, possible }: Linted<'requestHeaderRules'>): DependentEdit[] {
  return spec.headers
    .filter((edit) => !isForLogs(edit.name.toLowerCase()))
    .map((edit) => {
      const value = treeOf(edit.expression);
      return {
        owner: name,
        path,
        header: edit.name,
        cases: possible,
        inputs: value ? inputsOfExpression(value) : [],
        inputsOfTest: (fact) => inputsOfExpression(fact.goal.tree, true).filter((one) => !isIdleTest(edit, fact, one)),
      };
    });
}

const ADDRESS: Input = { kind: 'other', name: "the client's address" };

/** What is stored goes to other visitors as it is, so here the client's address counts too. The response is no input. */
function storedInputs(tree: Expression): Input[] {
  const readsAddress = nodesOf(tree).some((node) => node.kind === 'field' && /^ip\.(src|xff)$/.test(node.name));
  const inputs = inputsOfExpression(tree, true).filter(
    ({ kind, name }) => kind !== 'other' || !name.startsWith('http.response.'),
  );
  return readsAddress ? [...inputs, ADDRESS] : inputs;
}

/** The edits of a rule with `stage: origin`, which are stored with the response. */
export function storedEditsOfRule({ name, path, spec, possible }: Linted<'responseHeaderRules'>): DependentEdit[] {
  if (spec.stage !== 'origin') return [];
  // The engine itself adds Origin to Vary where that decides on Access-Control-Allow-Origin.
  const variesOnOrigin = spec.headers.some((edit) => isAllowOrigin(edit.name));
  const inputsOf = (tree: Expression | undefined): Input[] =>
    (tree ? storedInputs(tree) : []).filter(
      (one) => !(variesOnOrigin && one.kind === 'header' && one.name === 'origin'),
    );
  // More names in Vary only keep more visitors apart.
  const edits = spec.headers.filter((edit) => edit.op !== 'append' || edit.name.toLowerCase() !== 'vary');
  return edits.map((edit) => ({
    owner: name,
    path,
    header: edit.name,
    isOfResponse: true,
    cases: possible,
    inputs: inputsOf(treeOf(edit.expression)),
    inputsOfTest: (fact) => inputsOf(fact.goal.tree),
  }));
}

/**
 * Which route and destination a request took is part of the stored identity, and so is a Host that a route computes.
 * That leaves the command operators in other headers.
 */
export function editsOfRoute({ route, blocks, path }: FlatRoute): DependentEdit[] {
  const destinations = route.route ?? [];
  const isLone = destinations.length === 1;
  const computed = destinations
    .filter(({ weight }) => isLone || weight)
    .flatMap(({ headers }) => passesOf(route.headers?.request, headers?.request, isLone).map(stepsOf))
    .flatMap(({ removed, written }) =>
      written.map(({ name, text }) => ({ header: name, inputs: inputsOfTemplate(text, removed) })),
    )
    .filter(({ header, inputs }) => inputs.length > 0 && !/^host$/i.test(header) && !isForLogs(header.toLowerCase()));
  if (computed.length === 0) return [];
  const cases = blocks.flatMap(({ match }) => casesOf({ tree: matchCondition(match), lists: {}, wanted: true }));
  const common = { owner: routeName({ path, spec: route }), path, cases: cases.flatMap(singled) };
  return computed.map((edit) => ({ ...edit, ...common, inputsOfTest: () => [] }));
}
