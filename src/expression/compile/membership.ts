import type { Steps } from '../../steps';
import { type Address, addressSet, addressSetInSteps } from '../address';
import { findList, perList } from '../lists';
import { typeOf } from '../signatures';
import { type Expression, type Lists, type Membership, nodesOf } from '../tree';
import { compileNumber } from './comparison';
import { type Compile, type Test, testing } from './evaluate';
import { textSetTest, traitsOf } from './text-test';

/** Gives what `make` makes, perhaps from an earlier call with the same variant. */
type Share = <T>(variant: string, make: () => T) => T;

const sharedSets = perList<unknown>();
const preparedLists = new WeakSet<Lists[string]>();

function numberSetTest(
  values: Lists[string],
  ranges: readonly { from: number; to: number }[],
): (value: number) => boolean {
  const set = new Set(values.map(Number));
  return (value) => {
    for (const { from, to } of ranges) if (value >= from && value <= to) return true;
    return set.has(value);
  };
}

function compileValues(subject: Expression, values: Lists[string], compile: Compile, share: Share): Test {
  const type = typeOf(subject);
  if (type === 'address') {
    const { has } = share(type, () => addressSet(values.map(String)));
    return testing(compile<Address>(subject), has);
  }
  if (type === 'number') {
    const has = share(type, () => numberSetTest(values, []));
    return testing(compile<number>(subject), has);
  }
  const traits = traitsOf(subject);
  const spelling = `${traits.letters} ${traits.encoded} ${traits.synonyms?.size}`;
  const has = share(spelling, () => textSetTest(values.map(String), traits));
  return testing(compile<string>(subject), has);
}

/** Builds the sets of the address lists that an expression names, which compiling it would otherwise do in one go. */
export function* prepareLists(tree: Expression, lists: Lists): Steps<void> {
  for (const node of nodesOf(tree)) {
    const list = node.kind === 'in-list' && typeOf(node.subject) === 'address' && findList(lists, node.list);
    if (!list || preparedLists.has(list)) continue;
    const set = yield* addressSetInSteps(list.map(String));
    sharedSets(list, 'address', () => set);
    preparedLists.add(list);
  }
}

export function compileMembership(tree: Membership, lists: Lists, compile: Compile): Test {
  const { subject } = tree;
  if (tree.kind === 'in-list') {
    const list = findList(lists, tree.list);
    if (!list) throw new RangeError(`There is no list $${tree.list}.`);
    return compileValues(
      subject,
      list,
      compile,
      <T>(variant: string, make: () => T) => sharedSets(list, variant, make) as T,
    );
  }
  const values = tree.members.filter((member) => member.kind !== 'range').map(({ value }) => value);
  const ranges = tree.members.filter((member) => member.kind === 'range');
  if (ranges.length === 0 && typeof values[0] !== 'number')
    return compileValues(subject, values, compile, (_, make) => make());
  return testing(compileNumber(subject, compile), numberSetTest(values, ranges));
}
