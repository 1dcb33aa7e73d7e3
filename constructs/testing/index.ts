import { matchers } from './matchers';

export type { Explanation } from '../../src/analysis/explain/explanation';
export type { PretendResponse } from '../../src/analysis/simulation/scenario';
export type { App, EdgeSettings } from './app';
export { matchers, type RouteTarget, type SelvedgeMatchers } from './matchers';
export type { EdgeRequest, EdgeResponse, RunningEdge } from './running-edge';
export {
  type OriginRequest,
  type PretendOrigin,
  type SimulatedRequest,
  type SimulatedResponse,
  type SimulateOptions,
  type Simulation,
  simulate,
} from './simulate';
export { startEdge } from './start-edge';
export { type Constructs, synth } from './synth';

// Under jest, importing this module is all that it takes to have the matchers.
(globalThis as { expect?: { extend?(more: object): void } }).expect?.extend?.(matchers);
