import type { Environment } from '../../engine';
import type { CachePlan } from '../../engine/cache';
import type { Config } from '../../model/config';
import { redactConfig } from '../../model/secrets';
import { type AspectCode, headerOfAspect } from '../aspects';
import type { Scenario } from '../simulation/scenario';
import { type Branch, Simulator } from '../simulation/simulator';
import { formatUpstream, splitUpstreamName } from '../wording';
import type { Pair } from './alignment';
import { type Naming, observe } from './behaviour';
import { appliedIn, attributed } from './blame';
import { behaviourOf, differencesOf } from './differences';
import { Findings } from './findings';
import { eachSide, type HostGroup, HostGroups, type Sides } from './host-groups';
import type { Example } from './report';
import { renamedServices } from './resources';
import { signedVariants } from './signing';
import { withoutUnchangedSites } from './unchanged';

/** What one request has shown. */
export interface Result {
  readonly differs: boolean;
  /** What either config applied to it. */
  readonly applied: ReadonlySet<Pair>;
  /** The edge answered by itself under both configs. */
  readonly isAnswered: boolean;
}

type Branches = Sides<readonly Branch[]>;

const IDENTITY_ASPECTS: readonly AspectCode[] = [
  'cache-key',
  'upstream',
  'origin-url',
  'origin-protocol',
  'origin-tls',
];

/** Whether a difference in an aspect can be why an object is now stored under another identity. */
function bearsOnIdentity(code: AspectCode): boolean {
  return IDENTITY_ASPECTS.includes(code) || headerOfAspect(code)?.side === 'request';
}

function storingPlans(branches: readonly Branch[]): CachePlan[] {
  return branches.flatMap(({ outcome }) => (outcome.fetch?.verdict?.store && outcome.decision.cache) || []);
}

function placeOf({ pairs, index }: HostGroup, [first]: readonly Pair[]): number {
  return index + (first ? pairs.indexOf(first) / pairs.length : 0);
}

/** Whether what one plan has stored serves the other. */
function isSameObject(a: CachePlan, b: CachePlan): boolean {
  return a.identity === b.identity && (a.form === b.form || a.url.path + a.url.search === b.url.path + b.url.search);
}

function losesObjects(branches: Branches): boolean {
  const { before, after } = eachSide(branches, storingPlans);
  return after.length > 0 && before.some((plan) => !after.some((other) => isSameObject(plan, other)));
}

/** Runs requests through the engines of two configs, and keeps what differs. */
export class Comparison {
  readonly simulators: Sides<Simulator>;
  readonly hostGroups: HostGroups;
  readonly findings = new Findings();
  /** The changed rules and routes that some request has been seen to differ by. */
  readonly blamed = new Set<Pair>();
  /** The sites whose cached objects are lost though their requests behave as before. */
  readonly emptied = new Set<string>();
  private readonly namings: Sides<Naming>;

  /** Fingerprints stand in for the secrets of both, as they do in a live config, so no real signature is ever made. */
  constructor(
    configs: Sides<Config>,
    environment: Environment,
    readonly now: number,
  ) {
    const redacted = eachSide(withoutUnchangedSites(configs), redactConfig);
    this.simulators = eachSide(redacted, (config) => new Simulator(config, environment));
    this.hostGroups = new HostGroups(this.simulators);
    const renamed = renamedServices(redacted);
    this.namings = eachSide(
      configs,
      (_, side): Naming =>
        ({ name }) => {
          const parts = splitUpstreamName(name);
          return formatUpstream({ ...parts, host: (side === 'before' && renamed.get(parts.host)) || parts.host });
        },
    );
  }

  /** Compares a derived request. If it needs a signature, it is also tried with each one that either config accepts. */
  sample(scenario: Scenario): Result {
    const branches = this.run(scenario);
    const results = [
      this.compare(scenario, branches, false),
      ...signedVariants(scenario, decisionsOf(branches)).map(({ sent, signed }) =>
        this.compare({ ...scenario, signed }, this.run(sent), false),
      ),
    ];
    return {
      differs: results.some(({ differs }) => differs),
      applied: new Set(results.flatMap(({ applied }) => [...applied])),
      isAnswered: results.every(({ isAnswered }) => isAnswered),
    };
  }

  /** A logged request that was not refused had a good signature, if it needed one. */
  replay(scenario: Scenario): Result {
    const branches = this.run(scenario);
    const [variant] = scenario.origin?.status === 403 ? [] : signedVariants(scenario, decisionsOf(branches));
    if (!variant || variant.signed.config === 'after') return this.compare(scenario, branches, true);
    return this.compare({ ...scenario, url: variant.url, signed: variant.signed }, this.run(variant.sent), true);
  }

  private run(scenario: Scenario): Branches {
    return eachSide(this.simulators, (simulator) => simulator.branches(scenario, this.now));
  }

  private compare(shown: Omit<Example, 'method'> & Scenario, branches: Branches, isReplayed: boolean): Result {
    const hostGroup = this.hostGroups.of(decisionsOf(branches));
    const applied = eachSide(branches, (ofSide) => appliedIn(hostGroup, ofSide));
    const observed = eachSide(branches, (ofSide, side) => observe(ofSide, this.namings[side]));
    const differences = differencesOf(observed.before, observed.after);
    const isLost = losesObjects(branches);
    if (differences.length === 0 && isLost) this.emptied.add(hostGroup.sites.after?.name ?? '');
    for (const { causes, own } of attributed(hostGroup, applied, differences)) {
      const pairs = causes.flatMap((cause) => cause.pairs);
      for (const pair of pairs) this.blamed.add(pair);
      const emptiesCache = isLost && own.some(({ code }) => bearsOnIdentity(code));
      const behaviours = eachSide(observed, behaviourOf);
      const change = { request: { method: 'GET', ...shown }, differences: own, ...behaviours, emptiesCache };
      this.findings.add(
        causes.map(({ text }) => text),
        change,
        placeOf(hostGroup, pairs),
        isReplayed,
      );
    }
    return {
      differs: differences.length > 0,
      applied: new Set([...applied.before, ...applied.after]),
      isAnswered: [...branches.before, ...branches.after].every(({ outcome }) => outcome.answer),
    };
  }
}

function decisionsOf(branches: Branches): Sides<Branch['outcome']['decision']> {
  return eachSide(branches, ([first]) => (first as Branch).outcome.decision);
}
