export type Type = 'string' | 'number' | 'boolean' | 'address';

/** Whether an expression runs before there is a response, or may read it. */
export type Phase = 'request' | 'response';

export type Ordering = 'lt' | 'le' | 'gt' | 'ge';
type PatternOperator = 'matches' | 'wildcard' | 'strict wildcard';
export type Operator = 'eq' | 'ne' | Ordering | 'contains' | PatternOperator;

/** What a set can hold. An address is kept as written: one address, a CIDR or `first..last`. */
export type Member =
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'address'; readonly value: string }
  | { readonly kind: 'range'; readonly from: number; readonly to: number };

export type Literal = Exclude<Member, { kind: 'range' }> | { readonly kind: 'boolean'; readonly value: boolean };

export interface FieldRead {
  readonly kind: 'field';
  readonly name: string;
  readonly key?: string;
  /** One of the values under the key, or with `*` each in turn. */
  readonly index?: number | '*';
}

export interface Call {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface Comparison {
  readonly kind: 'compare';
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Membership =
  | { readonly kind: 'in'; readonly subject: Expression; readonly members: readonly Member[] }
  | { readonly kind: 'in-list'; readonly subject: Expression; readonly list: string };

/** Two or more operands side by side, so that a long chain is not a deep tree. */
export interface Logic {
  readonly kind: 'and' | 'xor' | 'or';
  readonly operands: readonly Expression[];
}

export interface Quantifier {
  readonly kind: 'any' | 'all';
  readonly operand: Expression;
}

export type Expression =
  | Literal
  | FieldRead
  | Call
  | Comparison
  | Membership
  | Logic
  | Quantifier
  | { readonly kind: 'not'; readonly operand: Expression };

export type Lists = Readonly<Record<string, readonly (string | number)[]>>;

export function childrenOf(tree: Expression): readonly Expression[] {
  if ('operands' in tree) return tree.operands;
  if ('operand' in tree) return [tree.operand];
  if ('subject' in tree) return [tree.subject];
  if (tree.kind === 'compare') return [tree.left, tree.right];
  return tree.kind === 'call' ? tree.args : [];
}

/** Every node of a tree, each before its children. */
export function nodesOf(tree: Expression): Expression[] {
  const nodes = [tree];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function literal(value: string | number | boolean): Literal {
  if (typeof value === 'number') return { kind: 'number', value };
  if (typeof value === 'boolean') return { kind: 'boolean', value };
  return { kind: 'string', value };
}

export function field(name: string, key?: string): FieldRead {
  return key === undefined ? { kind: 'field', name } : { kind: 'field', name, key };
}

export function call(name: string, ...args: Expression[]): Call {
  return { kind: 'call', name, args };
}

export function compare(left: Expression, operator: Operator, right: Expression): Comparison {
  return { kind: 'compare', operator, left, right };
}

/** Joins any number of conditions, none and one included. */
export function join(kind: Logic['kind'], conditions: readonly Expression[]): Expression {
  const operands = conditions.flatMap((condition) => (condition.kind === kind ? childrenOf(condition) : [condition]));
  return operands.length > 1 ? { kind, operands } : (operands[0] ?? literal(kind === 'and'));
}
