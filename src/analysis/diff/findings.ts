import type { SortedDifference, Topic } from './differences';
import type { Change, Example } from './report';

type FindingTopic = Topic | 'empties-cache';

/** The simplest request seen so far that differs in one set of topics for one cause. */
interface Finding {
  change: Change;
  readonly causes: readonly string[];
  readonly topics: readonly FindingTopic[];
  readonly place: number;
  replayed: number;
}

/** Counts the things that set a request apart from a plain GET. The fewer it has, the better an example it is. */
function intricacy({ url, method, headers = {}, origin, ...rest }: Example): number {
  const extras = [rest, headers, origin?.headers ?? {}].flatMap(Object.values).filter((value) => value !== undefined);
  const oddities = [method !== 'GET', origin?.status !== undefined, url.includes('?'), url.startsWith('http:')].filter(
    Boolean,
  );
  return extras.length + oddities.length;
}

/** Whether a finding already shows a topic. A changed TTL shows a changed cache status too. */
function tells({ topics }: Finding, topic: FindingTopic): boolean {
  return topics.includes(topic) || (topic === 'cache-status' && topics.includes('edge-ttl'));
}

/**
 * Keeps the fewest and simplest findings that together show every topic of a cause. The replayed requests of a finding
 * that is dropped are counted for one that is kept.
 */
function condensed(findings: readonly Finding[]): Finding[] {
  const rank = ({ change, topics }: Finding): number =>
    intricacy(change.request) + (topics.includes('cache-status') ? 100 : 0);
  const kept: Finding[] = [];
  for (const finding of findings.toSorted((a, b) => rank(a) - rank(b) || b.topics.length - a.topics.length)) {
    const tellers = finding.topics.map((topic) => kept.find((other) => tells(other, topic)));
    const teller = tellers.includes(undefined) ? undefined : tellers.at(-1);
    if (teller) teller.replayed += finding.replayed;
    else kept.push({ ...finding });
  }
  return kept;
}

type ObservedChange = Omit<Change, 'cause' | 'differences'> & { readonly differences: readonly SortedDifference[] };

/** The differing requests that have been met, by cause. Memory does not grow with their number. */
export class Findings {
  private readonly byCause = new Map<string, Map<string, Finding>>();

  /** `place` orders the causes as the config does. */
  add(causes: readonly string[], effect: ObservedChange, place: number, isReplayed: boolean): void {
    const differences = effect.differences.map(({ topic: _topic, ...difference }) => difference);
    const change = { cause: causes.join('; '), ...effect, differences };
    const ofCause = this.byCause.get(change.cause) ?? new Map<string, Finding>();
    const topics: FindingTopic[] = effect.differences.map(({ topic }) => topic);
    if (effect.emptiesCache) topics.push('empties-cache');
    const finding = ofCause.get(topics.join()) ?? { change, causes, topics, place, replayed: 0 };
    this.byCause.set(change.cause, ofCause.set(topics.join(), finding));
    if (isReplayed) finding.replayed++;
    if (intricacy(change.request) < intricacy(finding.change.request)) finding.change = change;
  }

  /** `replayed` is the number of requests that were replayed. */
  changes(replayed: number): Change[] {
    const traffic = (findings: readonly Finding[]): number => findings.reduce((sum, one) => sum + one.replayed, 0);
    // A sample that shows several causes at once is left out if each of them has an example of its own.
    const isNews = ({ causes, replayed: requests }: Finding): boolean =>
      causes.length === 1 || requests > 0 || !causes.every((cause) => this.byCause.has(cause));
    return [...this.byCause.values()]
      .map((findings) => condensed([...findings.values()]).filter(isNews))
      .sort((a, b) => traffic(b) - traffic(a) || (a[0]?.place ?? 0) - (b[0]?.place ?? 0))
      .flat()
      .map(({ change, replayed: requests }) =>
        replayed ? { ...change, replayed: { requests, share: requests / replayed } } : change,
      );
  }
}
