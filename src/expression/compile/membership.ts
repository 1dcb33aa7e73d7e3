import { type Address, addressSet } from '../address';
import { findList, perList } from '../lists';
import { typeOf } from '../signatures';
import type { Lists, Member, Membership } from '../tree';
import { compileEquatable, compileNumber } from './comparison';
import { type Compile, type Test, testing } from './evaluate';
import { type TextTest, textSetTest, traitsOf } from './text-test';

const addressSets = perList<(address: Address) => boolean>();
const numberSets = perList<(value: number) => boolean>();
const textSets = perList<TextTest>();

function numberSetTest(values: readonly unknown[], members: readonly Member[]): (value: number) => boolean {
  const set = new Set(values.map(Number));
  const ranges = members.filter((member) => member.kind === 'range');
  return (value) => {
    for (const { from, to } of ranges) if (value >= from && value <= to) return true;
    return set.has(value);
  };
}

export function compileMembership(tree: Membership, lists: Lists, compile: Compile): Test {
  const { subject } = tree;
  const members = tree.kind === 'in' ? tree.members : [];
  const values =
    tree.kind === 'in'
      ? members.flatMap((member) => ('value' in member ? [member.value] : []))
      : findList(lists, tree.list);
  if (!values) throw new RangeError('A condition uses a list that its site lacks.');

  const type = typeOf(subject);
  if (type === 'address') {
    const has = addressSets(values, type, () => addressSet(values.map(String)).has);
    return testing(compile<Address>(subject), has);
  }
  if (type === 'number' || (members[0] && members[0].kind !== 'string')) {
    const has = numberSets(values, 'number', () => numberSetTest(values, members));
    return testing(compileNumber(subject, compile), has);
  }
  const traits = traitsOf(subject);
  const spelling = `${traits.letters} ${traits.encoded} ${traits.synonyms?.size}`;
  const has = textSets(values, spelling, () => textSetTest(values.map(String), traits));
  return testing(compileEquatable(subject, compile), has);
}
