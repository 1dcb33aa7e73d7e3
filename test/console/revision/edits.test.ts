import { describeEdit } from '../../../src/console/revision/edits';
import type { Site } from '../../../src/model/site';

function edit(before: Site | undefined, after: Site | undefined, owner?: string) {
  const reference = { kind: 'sites', key: 'shop', revision: 1 } as const;
  return describeEdit({
    ...reference,
    before: before && { ...reference, resource: before },
    after: after && { ...reference, resource: after, owner },
  });
}

function siteWith(count: number, edgeTtl: (index: number) => string): Site {
  const cacheRules = Array.from({ length: count }, (_, index) => ({ name: `r${index}`, edgeTtl: edgeTtl(index) }));
  return { hosts: ['shop.test'], cacheRules };
}

test('a hunk says which rule it is in', () => {
  const { hunks } = edit(
    siteWith(20, () => '1m'),
    siteWith(20, (index) => (index === 12 ? '5m' : '1m')),
  );
  expect(hunks.map(({ place }) => place)).toEqual(['cacheRules › r12']);
  expect(hunks[0]?.lines.filter((line) => !line.startsWith(' '))).toEqual(['-    edgeTtl: 1m', '+    edgeTtl: 5m']);
});

test('the order of keys is no change, and a new owner is named', () => {
  const before = { hosts: ['shop.test'], cacheRules: [{ name: 'a', edgeTtl: '1m' }] };
  const after = { cacheRules: [{ edgeTtl: '1m', name: 'a' }], hosts: ['shop.test'] };
  expect(edit(before, after, 'web')).toEqual({ title: 'Site shop', action: 'taken over by web', hunks: [] });
});

test('a long diff is cut, and says by how much', () => {
  const { action, hunks, remark } = edit(
    undefined,
    siteWith(500, () => '1m'),
  );
  expect([action, hunks[0]?.lines.length, remark]).toEqual(['created', 400, 'And 603 more lines.']);
  expect(edit({ hosts: ['a.test'] }, undefined).hunks).toEqual([{ place: '', lines: ['-hosts:', '-  - a.test'] }]);
});

test('a resource that only becomes another entry of its stack has moved', () => {
  const before = { kind: 'sites', key: 'shop', revision: 1, resource: { hosts: ['a.test'] }, owner: 'web' } as const;
  const described = describeEdit({ ...before, before, after: { ...before, instance: 'other' } });
  expect(described).toEqual({ title: 'Site shop', action: 'moved within its stack', hunks: [] });
});
