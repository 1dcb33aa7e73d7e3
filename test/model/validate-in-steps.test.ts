import { sharingWithStored } from '../../src/control/ledger/received';
import { changesOf } from '../../src/model/config';
import { validateResource } from '../../src/model/validate';
import { validateInSteps } from '../../src/model/validate-in-steps';
import { finish } from '../../src/steps';
import { randomConfig, seeded } from '../analysis/support/random';

const ORIGINS = ['http://10.9.0.1:3000', 'http://10.9.0.3:3000'];
const MISTAKES = [null, 7, '', '(', [], {}, [null], { name: 'x' }, undefined];

function placesIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

test('an edited resource, sharing what it can with the stored one, has the problems that it has by itself', () => {
  const random = seeded(5);
  let refused = 0;
  for (let round = 0; round < 150; round++) {
    for (const { kind, key, resource: stored } of changesOf(randomConfig(random, ORIGINS))) {
      expect(finish(validateInSteps(kind, key, stored))).toEqual([]);
      const edited = JSON.parse(JSON.stringify(stored));
      for (let count = random.below(4); count > 0; count--) {
        const [holder, field] = random.pick(placesIn(edited));
        const isNewKey = !Array.isArray(holder) && random.maybe(0.2);
        holder[isNewKey ? random.pick(['stray', 'delegate']) : field] = structuredClone(random.pick(MISTAKES));
      }
      const resource = JSON.parse(JSON.stringify(edited));
      const shared = finish(sharingWithStored({ kind, key, resource }, stored));
      expect(JSON.stringify(shared)).toBe(JSON.stringify(resource));
      const problems = validateResource(kind, key, resource);
      expect(finish(validateInSteps(kind, key, shared, stored))).toEqual(problems);
      if (problems.length > 0) refused++;
    }
  }
  expect(refused).toBeGreaterThan(300);
});

test("a delegate's route that delegates is found at its own place", () => {
  const http = [{ directResponse: { status: 200 } }, { directResponse: { status: 200 } }, { delegate: { name: 'x' } }];
  expect(finish(validateInSteps('virtualServices', 'a', { http }))).toMatchObject([
    { path: ['virtualServices', 'a', 'http', 2, 'delegate'] },
  ]);
});
