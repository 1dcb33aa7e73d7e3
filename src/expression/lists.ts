import { finish, type Steps } from '../steps';
import { parseAddressRange } from './address';
import { decimalNumber } from './bytes';
import { typeOf } from './signatures';
import { describe } from './syntax/check';
import { type ExpressionError, excerpt, suggest } from './syntax/error';
import { type Expression, type Lists, nodesOf, type Type } from './tree';

type List = Lists[string];

export function findList(lists: Lists, name: string): List | undefined {
  return Object.hasOwn(lists, name) ? lists[name] : undefined;
}

/** Remembers what is made from a list, since thousands of rules may share one with 100,000 entries. */
export function perList<T>(): (list: List, variant: string, make: () => T) => T {
  const made = new WeakMap<List, Map<string, T>>();
  return (list, variant, make) => {
    const variants = made.get(list) ?? new Map<string, T>();
    made.set(list, variants);
    if (!variants.has(variant)) variants.set(variant, make());
    return variants.get(variant) as T;
  };
}

// Terraform cannot tell 404 from "404" in a list, so neither does this: any entry will do as a string.
const WANTED: Partial<Record<Type, { readonly name: string; fits(entry: string): boolean }>> = {
  address: { name: 'addresses and CIDRs', fits: (entry) => parseAddressRange(entry) !== undefined },
  number: { name: 'numbers', fits: (entry) => decimalNumber(entry) !== undefined },
};

const verdicts = perList<{ isKnown: boolean; misfit?: List[number] }>();

/** The first entry that is not of the wanted type. */
function* misfitIn(list: List, wanted: NonNullable<(typeof WANTED)[Type]>): Steps<List[number] | undefined> {
  const verdict = verdicts(list, wanted.name, () => ({ isKnown: false }));
  for (let index = 0; !verdict.isKnown && index < list.length; index++) {
    if (!wanted.fits(String(list[index]))) Object.assign(verdict, { isKnown: true, misfit: list[index] });
    yield;
  }
  verdict.isKnown = true;
  return verdict.misfit;
}

/** A `$list` that does not exist, or that holds something which its subject could never be. */
export function listProblem(tree: Expression, lists: Lists): Omit<ExpressionError, 'column'> | undefined {
  return finish(listProblemInSteps(tree, lists));
}

export function* listProblemInSteps(
  tree: Expression,
  lists: Lists,
): Steps<Omit<ExpressionError, 'column'> | undefined> {
  for (const node of nodesOf(tree)) {
    if (node.kind !== 'in-list') continue;
    const list = findList(lists, node.list);
    if (!list) {
      const names = Object.keys(lists).map((name) => `$${name}`);
      return {
        message: `There is no list $${node.list}.`,
        remedy: suggest(`$${node.list}`, names, `Add ${node.list} to the site's lists.`),
      };
    }
    const wanted = WANTED[typeOf(node.subject)];
    const misfit = wanted && (yield* misfitIn(list, wanted));
    if (!wanted || misfit === undefined) continue;
    return {
      message: `${describe(node.subject)}, and $${node.list} holds ${excerpt(String(misfit))}.`,
      remedy: `Keep only ${wanted.name} in that list.`,
    };
  }
  return undefined;
}
