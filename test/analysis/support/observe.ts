import type { Scenario, Simulator } from '../../../src/analysis';
import { outcomeOf } from '../../../src/analysis/simulation/outcome';

export const NOW = Date.parse('2030-01-15T12:00:00Z');

/** All that the engine makes of a request when a route's weights fall at `draw`, taken without any of diff's code. */
export function observe(simulator: Simulator, scenario: Scenario, draw: number): string {
  const decision = simulator.decide(scenario, NOW, draw);
  const { status, fields, fetch, answer, bodyFilters } = outcomeOf(decision, () => scenario.origin);
  const { action, cache, route } = decision;
  const lines = (all: Iterable<[string, string]>) =>
    [...all].map(([name, value]) => `${name.toLowerCase()}: ${value}`).sort();
  const verdict = fetch?.verdict;
  fields.remove('cache-status');
  return JSON.stringify(
    [
      [status, lines(fields), answer?.body?.toString(), bodyFilters],
      fetch && [fetch.request.path, fetch.request.search, lines(fetch.request.fields)],
      action.kind === 'forward' && [
        action.upstream,
        action.policy.timeoutMs,
        action.policy.retry,
        [...action.policy.retry.on],
      ],
      route?.route.spec.fault,
      route?.route.mirrors.length && route.route.mirrors,
      verdict?.store && [verdict.ttlMs, verdict.staleIfErrorMs, verdict.staleWhileRevalidateMs, cache?.identity],
      verdict?.store && [
        cache?.settings.rangeMode,
        cache?.settings.segmentBytes,
        cache?.settings.honorClientCacheControl,
      ],
    ].map((part) => part || null),
  );
}
