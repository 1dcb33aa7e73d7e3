import { MemoryTier, Resident } from '../../src/cache/memory-tier';
import { times } from './support';

class Item extends Resident {}

/** Reads keys in turn, storing those that are missing, and gives the share of hits. */
function pass(tier: MemoryTier<Item>, name: string, count: number) {
  const hits = times(count, (index) => {
    const item = tier.get(`${name} ${index}`);
    if (item) item.isUsed = true;
    else tier.set(new Item(`${name} ${index}`, name, 1));
    expect(tier.bytes <= tier.budget).toBe(true);
    return item;
  });
  return hits.filter(Boolean).length / count;
}

test('a scan of many times the budget evicts nothing that was read', () => {
  const tier = new MemoryTier<Item>(500);
  times(2, () => pass(tier, 'hot', 350));
  pass(tier, 'scan', 3000);
  expect(pass(tier, 'hot', 350)).toBe(1);
});

test('a new working set that is too large for the newcomers’ queue replaces the old one', () => {
  const tier = new MemoryTier<Item>(500);
  times(2, () => pass(tier, 'old', 400));
  times(8, () => pass(tier, 'new', 350));
  expect(pass(tier, 'new', 350)).toBeGreaterThan(0.95);
});
