export type { Condition } from './conditions';
export type { EffectiveRoute, RouteTarget } from './effective-route';
export type { GatewayPort } from './listeners';
export { compileTemplate, type FormatContext } from './operators';
export { fromWire } from './request-header';
export type { RouteMatch } from './route-match';
export { compileRouting, type Routing, routingInSteps } from './routing';
export type { VirtualHost } from './virtual-hosts';
