import type { z } from 'zod';
import type { Steps } from '../steps';
import { KINDS, type Kind } from './config';
import type { Problem } from './problem';
import { httpRoute } from './routing/http-route';
import { expressionsOfRule } from './rule-sources';
import { RULE_KINDS, type RuleKind, ruleLists } from './rules';
import { isRecord } from './schema';
import { resourceProblems } from './validate';

/** A list at the top of a resource whose items can be checked one at a time. */
interface ItemList {
  readonly field: string;
  readonly schema: z.ZodType;
  /** Whether the resource's own schema has to see this item, even if it is valid by itself. */
  isNeeded(item: Record<string, unknown>, index: number): boolean;
  /** Called for an item that has just been found valid. */
  passed?(item: object): void;
}

function ruleList(field: RuleKind): ItemList {
  // The checks between resources ask for a rule's expressions next, and its regexes are still at hand now.
  const passed = (rule: object): void => void expressionsOfRule(field, rule);
  return { field, schema: ruleLists[field].unwrap().element, isNeeded: () => false, passed };
}

const ITEM_LISTS: Partial<Record<Kind, readonly ItemList[]>> = {
  sites: RULE_KINDS.map(ruleList),
  ruleSets: RULE_KINDS.map(ruleList),
  virtualServices: [
    // A VirtualService must have a route, and a delegate must have none that delegates.
    { field: 'http', schema: httpRoute, isNeeded: (route, index) => index === 0 || route.delegate !== undefined },
  ],
};

/** The schema that each rule or route has passed. */
const valid = new WeakMap<object, z.ZodType>();

function isValid(item: object, { schema, passed }: ItemList): boolean {
  if (valid.get(item) === schema) return true;
  if (!schema.safeParse(item).success) return false;
  valid.set(item, schema);
  passed?.(item);
  return true;
}

/**
 * Finds what `validateResource` finds, with a step for each rule and route. One that has passed before is not checked
 * again, so the input must never be changed in place.
 */
export function* validateInSteps(kind: Kind, key: string, input: unknown): Steps<Problem[]> {
  // The resource's schema is run on a copy without the valid items. `places` has the index in the input of those left.
  const rest = isRecord(input) ? { ...input } : undefined;
  const places = new Map<PropertyKey | undefined, number[]>();
  for (const list of ITEM_LISTS[kind] ?? []) {
    const items = rest?.[list.field];
    if (!rest || !Array.isArray(items)) continue;
    const left: number[] = [];
    for (const [index, item] of items.entries()) {
      if (!isRecord(item) || !isValid(item, list) || list.isNeeded(item, index)) left.push(index);
      yield;
    }
    places.set(list.field, left);
    rest[list.field] = left.map((index) => items[index]);
  }
  const found = KINDS[kind].schema.safeParse(rest ?? input, { reportInput: true }).error?.issues ?? [];
  const issues = found.map((issue) => {
    const [field, index] = issue.path;
    const place = typeof index === 'number' ? places.get(field)?.[index] : undefined;
    return place === undefined ? issue : { ...issue, path: issue.path.with(1, place) };
  });
  yield;
  return resourceProblems(kind, key, input, issues);
}
