import { grouped, megabytes, table } from '../harness/figures';
import type { Result } from './race';
import { type Scenario, type Target, US } from './scenarios';

export interface Outcome {
  readonly scenario: Scenario;
  readonly results: readonly Result[];
}

function ours({ results }: Outcome): Result {
  return results.find(({ contender }) => contender === US) as Result;
}

export function resultTable(outcome: Outcome): string {
  const rows = outcome.results.map(({ contender, rate, rates, p99Ms, cpuMicros, stolen, memoryBytes }) => [
    contender,
    grouped(rate),
    `${grouped(Math.min(...rates))} to ${grouped(Math.max(...rates))}`,
    `${p99Ms.toFixed(2)} ms`,
    `${cpuMicros.toFixed(1)} µs`,
    `${Math.round((cpuMicros * rate) / 1e4)}%`,
    `${Math.round(stolen * 100)}%`,
    megabytes(memoryBytes),
    contender === US ? '' : `${(ours(outcome).rate / rate).toFixed(2)}x`,
  ]);
  return table(
    ['server', 'requests/s', 'range', 'p99', 'CPU/request', 'core busy', 'stolen', 'memory', 'ours/theirs'],
    rows,
  );
}

function verdict(outcome: Outcome, target: Target): string[] {
  const [fastest] = outcome.results
    .filter(({ contender }) => target.against.includes(contender))
    .sort((a, b) => b.rate - a.rate);
  const other = `${target.against.length > 1 ? 'the faster of ' : ''}${target.against.join(' and ')}`;
  const isRate = 'rateAtLeast' in target;
  const wanted = isRate ? `rate at least ${target.rateAtLeast}x ${other}` : `p99 at most ${target.p99AtMost}x ${other}`;
  if (!fastest) return [outcome.scenario.title, wanted, 'not run', ''];
  const ratio = isRate ? ours(outcome).rate / fastest.rate : ours(outcome).p99Ms / fastest.p99Ms;
  const met = isRate ? ratio >= target.rateAtLeast : ratio <= target.p99AtMost;
  return [outcome.scenario.title, wanted, `${ratio.toFixed(2)}x`, met ? 'met' : 'missed'];
}

export function targetTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap((outcome) => outcome.scenario.targets.map((target) => verdict(outcome, target)));
  return table(['case', 'target', 'measured', 'verdict'], rows);
}
