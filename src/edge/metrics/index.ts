export { createMeter, type Meter } from './meter';
export { counter, formatMetrics, gauge, type Metric, PROMETHEUS_TEXT, trafficMetrics } from './prometheus';
export type { Tally } from './tally';
export { Totals } from './totals';
