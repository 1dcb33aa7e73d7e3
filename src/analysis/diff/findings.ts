import type { Change, Example } from './report';

interface Finding {
  change: Change;
  readonly causes: readonly string[];
  readonly topics: readonly string[];
  readonly place: number;
  replayed: number;
}

/** Fewer things to read make a better example. */
function intricacy({ url, method, headers = {}, origin, ...rest }: Example): number {
  const extras = [rest, headers, origin?.headers ?? {}].flatMap(Object.values).filter((value) => value !== undefined);
  const oddities = [method !== 'GET', origin?.status !== undefined, url.includes('?'), url.startsWith('http:')].filter(
    Boolean,
  );
  return extras.length + oddities.length;
}

/** Being denied and no longer being denied are two things to know; two TTLs are one. */
function topicsOf({ differences, emptiesCache }: Change): string[] {
  const sort = (value: string): string => value.split(' ', 1).join();
  const topics = differences.map(({ aspect, before, after }) => {
    if (aspect === 'cache key' && sort(before) === sort(after)) return 'parts of the key';
    return aspect === 'response' ? `${sort(before)} ${sort(after)}` : aspect;
  });
  return emptiesCache ? [...topics, 'empties'] : topics;
}

function tells({ topics }: Finding, topic: string): boolean {
  return topics.includes(topic) || (topic === 'X-Cache' && topics.includes('edge TTL'));
}

/** The fewest and plainest that show all that a cause does. Each takes over the traffic of those that it stands for. */
function condensed(findings: readonly Finding[]): Finding[] {
  const rank = ({ change, topics }: Finding): number =>
    intricacy(change.request) + (topics.includes('X-Cache') ? 100 : 0);
  const kept: Finding[] = [];
  for (const finding of findings.toSorted((a, b) => rank(a) - rank(b) || b.topics.length - a.topics.length)) {
    const tellers = finding.topics.map((topic) => kept.find((other) => tells(other, topic)));
    const teller = tellers.includes(undefined) ? undefined : tellers.at(-1);
    if (teller) teller.replayed += finding.replayed;
    else kept.push({ ...finding });
  }
  return kept;
}

/** The differing requests that have been met, by cause. Memory does not grow with their number. */
export class Findings {
  private readonly byCause = new Map<string, Map<string, Finding>>();

  /** `place` orders the causes as the config does. */
  add(causes: readonly string[], effect: Omit<Change, 'cause'>, place: number, isReplayed: boolean): void {
    const change = { cause: causes.join('; '), ...effect };
    const ofCause = this.byCause.get(change.cause) ?? new Map<string, Finding>();
    const topics = topicsOf(change);
    const finding = ofCause.get(topics.join()) ?? { change, causes, topics, place, replayed: 0 };
    this.byCause.set(change.cause, ofCause.set(topics.join(), finding));
    if (isReplayed) finding.replayed++;
    if (intricacy(change.request) < intricacy(finding.change.request)) finding.change = change;
  }

  /** `replayed` is the number of requests that were replayed. */
  changes(replayed: number): Change[] {
    const traffic = (findings: readonly Finding[]): number => findings.reduce((sum, one) => sum + one.replayed, 0);
    // That several changes meet in a sample is no news if each has been seen alone.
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
