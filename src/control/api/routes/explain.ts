import { type Explanation, explain, explanation, type Scenario, Simulator, scenario } from '../../../analysis';
import type { Config } from '../../../model/config';
import { configOf } from '../../store/state';
import { type Context, type Route, route } from '../route';

const simulators = new WeakMap<Config, Simulator>();

export function explainLive({ ledger, environment, now }: Context, asked: Scenario): Explanation {
  const config = configOf(ledger.serving.entries);
  const simulator = simulators.get(config) ?? new Simulator(config, environment);
  simulators.set(config, simulator);
  return explain(simulator, asked, now());
}

export const EXPLAIN_ROUTE: Route = route({
  method: 'POST',
  path: '/v1/explain',
  id: 'explain',
  summary: 'What the config that this node serves does with a request, and why. Nothing is fetched, cached or counted.',
  readOnly: true,
  body: scenario,
  reply: explanation,
  handle: async (context, { body }) => explainLive(context, body),
});
