import { synth } from 'selvedge/testing';
import { startEdge } from '../../test/support/edge';
import { startOrigin } from '../../test/support/origin';
import { CanaryRelease } from './canary';

test("stable and canary never see each other's objects, through a release and its rollback", async () => {
  const [stable, canary] = [await startOrigin({ body: 'stable' }), await startOrigin({ body: 'canary' })];
  const at = (percent: number) =>
    synth((scope) => new CanaryRelease(scope, 'release', { stable: stable.address, canary: canary.address, percent }));
  let drawn = 0;
  const edge = await startEdge(at(0), { random: () => drawn });
  const get = async (draw: number, headers = {}) => {
    drawn = draw;
    const response = await edge.get('http://app.example.com/', { headers });
    return `${response.text} ${response.headers['x-cache']}`;
  };
  const tester = { 'x-canary': 'always' };

  expect([await get(0, tester), await get(0.99), await get(0, tester), await get(0.99)]).toEqual([
    'canary MISS',
    'stable MISS',
    'canary HIT',
    'stable HIT',
  ]);

  await edge.apply(at(20));
  expect([await get(0.79), await get(0.81)]).toEqual(['stable HIT', 'canary HIT']);

  await edge.apply(at(0));
  expect(await get(0.81)).toBe('stable HIT');
  expect([stable.requests.length, canary.requests.length]).toEqual([1, 1]);
});
