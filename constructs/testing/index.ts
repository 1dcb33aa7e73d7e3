import { matchers } from './matchers';
import { snapshotSerializer } from './snapshot-serializer';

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
export { snapshotSerializer } from './snapshot-serializer';
export { startEdge } from './start-edge';
export { type Constructs, synth } from './synth';

interface Expect {
  extend?(more: object): void;
  addSnapshotSerializer?(serializer: object): void;
}

// Under jest, importing this module is all that it takes to have the matchers, and to keep secrets out of snapshots.
const globalExpect = (globalThis as { expect?: Expect }).expect;
globalExpect?.extend?.(matchers);
globalExpect?.addSnapshotSerializer?.(snapshotSerializer);
