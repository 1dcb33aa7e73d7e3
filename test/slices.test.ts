import { inSlices } from '../src/slices';

test('other work gets its turn while the steps run', async () => {
  let hasHadTurn = false;
  setImmediate(() => {
    hasHadTurn = true;
  });
  function* untilThen() {
    for (const giveUp = Date.now() + 3000; !hasHadTurn && Date.now() < giveUp; ) yield;
    return hasHadTurn;
  }
  expect(await inSlices(untilThen())).toBe(true);
});
