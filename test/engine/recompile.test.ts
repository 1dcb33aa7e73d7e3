import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { headOf } from '../../src/analysis/simulation/head';
import { BARE_ENVIRONMENT, compile } from '../../src/engine';
import { changesOf, resourceOf, withChanges } from '../../src/model/config';
import { isError } from '../../src/model/problem';
import { validate } from '../../src/model/validate';
import { randomEdit } from '../analysis/support/edits';
import { NOW, observe } from '../analysis/support/observe';
import { FOLDERS, RANGES, randomConfig, randomRequest, seeded } from '../analysis/support/random';

const ORIGINS = ['http://10.9.0.1:3000', 'http://10.9.0.3:3000'];

const copyOf = (value) => JSON.parse(JSON.stringify(value));

/** As a worker has it: a resource that differs is all fresh objects, and any other is the one that it had. */
function received(before, next) {
  const isChanged = ({ kind, key, resource }) =>
    JSON.stringify(resource) !== JSON.stringify(resourceOf(before, kind, key));
  return withChanges(before, copyOf(changesOf(next).filter(isChanged)));
}

const after = (engine, next) => compile(received(engine.config, next), BARE_ENVIRONMENT, engine);

/** Adds rules whose form depends on more than their own text: on lists, on a Service and on a time zone. */
function withDependents(config) {
  const { shop } = config.sites;
  const mark = (name, when) => ({ name, when, headers: [{ op: 'append', name: 'X-Met', value: name }] });
  const marks = () => [
    mark('address', 'ip.src in $addresses'),
    mark('path', 'http.request.uri.path in $paths'),
    mark('noon', 'time_between("11:00", "13:00", "+00:00")'),
    { name: 'value', headers: [{ op: 'append', name: 'X-Listed', expression: 'to_string(ip.src in $addresses)' }] },
  ];
  shop.lists = { addresses: [RANGES[0]], paths: ['/'] };
  shop.responseHeaderRules = [...(shop.responseHeaderRules ?? []), ...marks()];
  config.ruleSets.team.responseHeaderRules = marks();
  shop.originRules = [{ name: 'api', when: 'http.request.bucket lt 50', origin: { service: 'api', subset: 'v1' } }];
  return config;
}

function editSurroundings({ sites: { shop }, ruleSets: { team }, services: { api } }, random) {
  const { pick, several, below } = random;
  const lists = () => ({ addresses: several(2, () => pick(RANGES)), paths: several(9, () => `${pick(FOLDERS)}/`) });
  pick([
    () => Object.assign(shop.lists ?? {}, random.some(0.6, lists())),
    () => Object.assign(team, { lists: random.some(0.5, lists()) }),
    () => Object.assign(team, { priority: pick([-1, 10]) }),
    () => Object.assign(shop, { cacheProfile: pick(['cdn', 'rfc9111']) }),
    () => Object.assign(api.endpoints?.[0] ?? {}, { address: `10.9.1.${below(9)}:80` }),
    () => {
      const rule = team.responseHeaderRules?.find(({ name }) => name === 'noon') ?? {};
      rule.when = `time_between("11:00", "13:00", "${pick(['+00:00', 'Asia/Shanghai'])}")`;
    },
  ])();
}

function behaviourOf(engine, scenario, draw) {
  let decision: ReturnType<typeof engine.decide>;
  const decide = () => {
    const head = headOf(scenario, () => false);
    decision = engine.decide(head, NOW, () => draw);
    return decision;
  };
  const seen = observe({ decide }, scenario, draw);
  const matched = decision.request.matched.map(({ path, name, ruleSet, serial }) => [path, name, ruleSet, serial]);
  return JSON.stringify([seen, matched, decision.route?.route.matchPath]);
}

test('an engine that is compiled from the one before decides as one that is compiled from nothing', () => {
  const random = seeded(15);
  let compared = 0;
  for (let history = 0; history < 10; history++) {
    let engine = compile(withDependents(randomConfig(random, ORIGINS)), BARE_ENVIRONMENT);
    for (let step = 0; step < 20; step++) {
      const next = copyOf(engine.config);
      if (random.maybe()) randomEdit(next, random);
      else editSurroundings(next, random);
      if (validate(copyOf(next)).some(isError)) continue;
      const compiled = after(engine, next);
      // A dry run is thrown away, and must leave the live engine as it was.
      if (random.maybe(0.8)) engine = compiled;
      const fresh = compile(copyOf(engine.config), BARE_ENVIRONMENT);
      expect(engine.upstreams).toEqual(fresh.upstreams);
      for (let count = 0; count < 30; count++, compared++) {
        const [scenario, draw] = [randomRequest(random), random.next()];
        expect(behaviourOf(engine, scenario, draw)).toBe(behaviourOf(fresh, scenario, draw));
      }
    }
  }
  expect(compared).toBeGreaterThan(4000);
}, 60_000);

const redirect = (name, when = `http.request.uri.path matches "^/${name}/.+"`) => ({ name, when, to: `/${name}` });
const route = (name) => ({ match: [{ uri: { regex: `/${name}/.+` } }], route: [{ destination: { host: 'api' } }] });

const START = {
  version: 1,
  services: { api: { endpoints: [{ address: '10.0.0.1:80' }] } },
  sites: {
    shop: {
      hosts: ['shop.test'],
      origin: { service: 'api' },
      lists: { staff: ['10.0.0.0/8'], guests: ['192.0.2.0/24'] },
      redirectRules: [redirect('a'), redirect('staff', 'ip.src in $staff'), redirect('guests', 'ip.src in $guests')],
      responseHeaderRules: [{ name: 'h', when: 'not ssl', headers: [{ op: 'remove', name: 'Server' }] }],
    },
  },
  ruleSets: { team: { site: 'shop', redirectRules: [redirect('b')] } },
  virtualServices: { api: { hosts: ['api.test'], http: [route('a'), route('b')] } },
};

test('rules and routes keep their form when others go in front, and lose it when a list that they name changes', () => {
  const first = compile(copyOf(START), BARE_ENVIRONMENT);
  const next = copyOf(START);
  next.sites.shop.redirectRules.unshift(redirect('front'));
  next.sites.shop.lists.guests.push('198.51.100.7');
  next.ruleSets.team.redirectRules.unshift(redirect('set-front'));
  next.virtualServices.api.http.unshift(route('front'));
  next.services.api.endpoints[0].address = '10.0.0.2:80';
  const second = after(first, next);

  const rulesOf = (engine) => engine.sites.get('shop').declared.redirectRules;
  const kept = rulesOf(second).filter(({ test, action }) =>
    rulesOf(first).some((old) => old.test === test && old.action === action),
  );
  expect(kept.map(({ name }) => name)).toEqual(['a', 'staff', 'b']);
  const conditionsOf = (engine) => engine.routing.virtualHosts[0].routes.map(({ conditions }) => conditions);
  expect(conditionsOf(second).map((one) => conditionsOf(first).indexOf(one))).toEqual([-1, 0, 1]);
  expect(second.upstreams.map(({ endpoints }) => endpoints[0].host)).toEqual(['10.0.0.2', '10.0.0.2']);
});

test('a site that names a Service is left alone while that Service is', () => {
  const first = compile(copyOf(START), BARE_ENVIRONMENT);
  const second = after(first, { version: 1, services: { other: { endpoints: [] } } });
  expect(second.sites.get('shop')).toBe(first.sites.get('shop'));
});

test('an engine keeps nothing alive of those before it but the forms that it uses', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const gone = [];
  let engine = compile(copyOf(START), BARE_ENVIRONMENT);
  for (let round = 0; round < 5; round++) {
    const next = copyOf(engine.config);
    next.sites.shop.lists.guests = [`192.0.2.${round}`];
    next.sites.shop.redirectRules.push(redirect(`r${round}`, 'not ip.src in $staff'));
    next.virtualServices.api.http[1] = route(`r${round}`);
    const { spec, declared } = engine.sites.get('shop');
    const { virtualHosts } = engine.routing;
    const parts = {
      engine,
      spec,
      declared,
      list: spec.lists.guests,
      test: declared.redirectRules[2].test,
      virtualHosts,
    };
    for (const [name, part] of Object.entries(parts)) gone.push([`${name} ${round}`, new WeakRef(part)]);
    engine = after(engine, next);
  }
  await nextTurn();
  collect();
  // This function's own variables may still hold the parts of the last round.
  const alive = gone.filter(([name, part]) => !name.endsWith('4') && part.deref());
  expect(alive.map(([name]) => name)).toEqual([]);
  expect(engine.sites.get('shop').declared.redirectRules).toHaveLength(9);
});
