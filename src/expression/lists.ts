import { parseAddressRange } from './address';
import { mayHoldNumber, typeOf } from './signatures';
import { describe } from './syntax/check';
import { type ExpressionError, excerpt, suggest } from './syntax/error';
import { type Expression, type Lists, nodesOf } from './tree';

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

const FITS = {
  'addresses and CIDRs': (entry) => typeof entry === 'string' && parseAddressRange(entry) !== undefined,
  numbers: (entry) => typeof entry === 'number',
  strings: (entry) => typeof entry === 'string',
} satisfies Record<string, (entry: List[number]) => boolean>;

const misfits = perList<List[number] | undefined>();

/** A `$list` that does not exist, or that holds something which its subject could never be. */
export function listProblem(tree: Expression, lists: Lists): Omit<ExpressionError, 'column'> | undefined {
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
    if (mayHoldNumber(node.subject)) continue;
    const type = typeOf(node.subject);
    const wanted = type === 'address' ? 'addresses and CIDRs' : type === 'number' ? 'numbers' : 'strings';
    const misfit = misfits(list, wanted, () => list.find((entry) => !FITS[wanted](entry)));
    if (misfit === undefined) continue;
    const shown = typeof misfit === 'string' ? `the string ${excerpt(misfit)}` : `the number ${misfit}`;
    return {
      message: `${describe(node.subject)}, and $${node.list} holds ${shown}.`,
      remedy: `Keep only ${wanted} in that list.`,
    };
  }
  return undefined;
}
