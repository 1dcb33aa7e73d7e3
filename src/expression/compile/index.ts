import { parseAddress } from '../address';
import { utf8Bytes } from '../bytes';
import type { Facts, ResponseFacts } from '../facts';
import { type Datum, type Field, findField } from '../fields';
import { typeOf } from '../signatures';
import {
  type Call,
  type Expression,
  type FieldRead,
  type Lists,
  type Literal,
  type Logic,
  nodesOf,
  type Quantifier,
} from '../tree';
import { compileCall } from './calls';
import { compileComparison } from './comparison';
import { asText, type Compile, type Evaluate, mapping, type Test } from './evaluate';
import { compileMembership } from './membership';

function compileLiteral(tree: Literal): Evaluate {
  const value =
    tree.kind === 'string' ? utf8Bytes(tree.value) : tree.kind === 'address' ? parseAddress(tree.value) : tree.value;
  return () => value;
}

function compileField(tree: FieldRead, keepsMissing: boolean): Evaluate {
  const { index } = tree;
  const { read, each, emptyWhenMissing } = findField(tree) as Required<Field>;
  if (index === '*') return (_facts, _response, item) => item;
  if (index !== undefined) return (facts, response) => each(facts, response)[index];
  return emptyWhenMissing && !keepsMissing ? (facts) => read(facts) ?? '' : read;
}

function compileLogic(kind: Logic['kind'], operands: readonly Evaluate<boolean>[]): Test {
  if (kind === 'xor') {
    return (facts, response, item) => {
      let odd = false;
      for (const operand of operands) if (operand(facts, response, item)) odd = !odd;
      return odd;
    };
  }
  const decisive = kind === 'or';
  return (facts, response, item) => {
    for (const operand of operands) if (operand(facts, response, item) === decisive) return decisive;
    return !decisive;
  };
}

function compileQuantifier({ kind, operand }: Quantifier, compile: Compile): Test {
  const spread = nodesOf(operand).find((node) => node.kind === 'field' && node.index === '*') as FieldRead;
  const { each } = findField(spread) as Required<Field>;
  const test = compile<boolean>(operand);
  const decisive = kind === 'any';
  return (facts, response) => {
    const items = each(facts, response);
    // Were all() true of no values, a client could pass it by leaving the header out.
    if (items.length === 0) return kind === 'all' && test(facts, response, undefined) === true;
    for (const item of items) if (test(facts, response, item) === decisive) return decisive;
    return !decisive;
  };
}

/** Whether the arguments of a call keep a missing header missing, given whether the call's own place does. */
function argumentsKeepMissing(tree: Call, keepsMissing: boolean): boolean {
  return tree.name === 'exists' || tree.name === 'coalesce' || (keepsMissing && typeOf(tree) !== 'boolean');
}

/** With `keepsMissing`, the headers that are otherwise empty when they are missing stay missing. */
function compilerWith(lists: Lists, keepsMissing = false): Compile {
  const compileHere = <T extends Datum>(tree: Expression): Evaluate<T> => compileNode(tree) as Evaluate<T>;
  // A test reads these headers as empty wherever it stands.
  const compile = keepsMissing ? compilerWith(lists) : compileHere;

  function compileNode(tree: Expression): Evaluate {
    switch (tree.kind) {
      case 'field':
        return compileField(tree, keepsMissing);
      case 'call':
        return compileCall(tree, argumentsKeepMissing(tree, keepsMissing) ? compilerWith(lists, true) : compile);
      case 'compare':
        return compileComparison(tree, compile);
      case 'in':
      case 'in-list':
        return compileMembership(tree, lists, compile);
      case 'any':
      case 'all':
        return compileQuantifier(tree, compile);
      case 'not': {
        const operand = compile(tree.operand);
        return (facts, response, item) => !operand(facts, response, item);
      }
      case 'and':
      case 'xor':
      case 'or':
        return compileLogic(tree.kind, tree.operands.map(compile<boolean>));
      default:
        return compileLiteral(tree);
    }
  }
  return compileHere;
}

/** The tree comes from `parseCondition`, and `listProblem` finds nothing in it. */
export function compileCondition(tree: Expression, lists: Lists): (facts: Facts, response?: ResponseFacts) => boolean {
  return compilerWith(lists)(tree) as Test;
}

/** The value is bytes, as a header's is: text that the user wrote comes out as UTF-8. Undefined is a missing value. */
export function compileValue(
  tree: Expression,
  lists: Lists,
): (facts: Facts, response?: ResponseFacts) => string | undefined {
  return mapping(compilerWith(lists, tree.kind === 'field')(tree), asText);
}
