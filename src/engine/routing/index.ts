export type { Condition } from './conditions';
export type { EffectiveRoute, Outcome } from './effective-route';
export type { GatewayPort } from './listeners';
export { compileTemplate, type Scene } from './operators';
export { fromWire } from './request-header';
export type { RouteMatch } from './route-match';
export { compileRouting, type Routing, routingInSteps } from './routing';
export type { VirtualHost } from './virtual-hosts';
