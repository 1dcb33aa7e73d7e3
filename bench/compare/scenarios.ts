export type Peer = 'nginx' | 'Varnish' | 'Envoy';

export const US = 'Selvedge';
export const US_WITH_FEW_RULES = 'Selvedge, 10 rules';

export type Contender = Peer | typeof US | typeof US_WITH_FEW_RULES;

/** Our rate as a share of the fastest of `against`, or our p99 as a multiple of theirs. */
export type Target = { readonly against: readonly Contender[] } & (
  | { readonly rateAtLeast: number }
  | { readonly p99AtMost: number }
);

export interface Scenario {
  readonly name: string;
  readonly title: string;
  readonly traffic: 'hits' | 'mixed' | 'uncached' | 'ranges';
  readonly objects: number;
  readonly objectBytes: number;
  readonly rules: number;
  readonly tls?: boolean;
  readonly others: readonly Contender[];
  readonly targets: readonly Target[];
}

const HITS = { traffic: 'hits', objects: 2000, objectBytes: 2 ** 10, rules: 10, others: ['nginx', 'Varnish'] } as const;

export const SCENARIOS: readonly Scenario[] = [
  {
    ...HITS,
    name: 'hit-1k',
    title: '1 KB hits',
    targets: [
      { against: ['nginx'], rateAtLeast: 1 },
      { against: ['Varnish'], rateAtLeast: 1.5 },
      { against: ['nginx'], p99AtMost: 2 },
    ],
  },
  {
    ...HITS,
    name: 'hit-100k',
    title: '100 KB hits',
    objects: 500,
    objectBytes: 100 * 2 ** 10,
    targets: [{ against: ['nginx', 'Varnish'], rateAtLeast: 0.9 }],
  },
  {
    ...HITS,
    name: 'mixed',
    title: '90% hits, 10% misses',
    traffic: 'mixed',
    targets: [{ against: ['nginx'], rateAtLeast: 0.8 }],
  },
  {
    ...HITS,
    name: 'uncached',
    title: 'Uncached, by a route',
    traffic: 'uncached',
    others: ['nginx', 'Varnish', 'Envoy'],
    targets: [
      { against: ['nginx'], rateAtLeast: 0.4 },
      { against: ['Envoy'], rateAtLeast: 1 },
    ],
  },
  {
    ...HITS,
    name: 'ranges',
    title: '64 KB ranges from disk',
    traffic: 'ranges',
    objects: 4,
    objectBytes: 64 * 2 ** 20,
    targets: [],
  },
  { ...HITS, name: 'tls', title: '1 KB hits over TLS', tls: true, others: ['nginx'], targets: [] },
  {
    ...HITS,
    name: 'rules-1k',
    title: '1 KB hits, 1,000 rules',
    rules: 1000,
    others: [US_WITH_FEW_RULES, 'nginx', 'Varnish'],
    targets: [{ against: [US_WITH_FEW_RULES], rateAtLeast: 0.9 }],
  },
  {
    ...HITS,
    name: 'rules-10k',
    title: '1 KB hits, 10,000 rules',
    rules: 10_000,
    others: [US_WITH_FEW_RULES, 'nginx'],
    targets: [{ against: [US_WITH_FEW_RULES], rateAtLeast: 0.8 }],
  },
];

/** What a server is set up for. */
export interface Setup {
  readonly rules: number;
  readonly originPort: number;
  readonly objectBytes: number;
  /** Whether the objects are to come from disk, with little memory to keep them in. */
  readonly onDisk: boolean;
  readonly tls?: { readonly certificateFile: string; readonly keyFile: string } | undefined;
}
