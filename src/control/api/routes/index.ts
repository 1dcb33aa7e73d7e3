import { openApiDocument } from '../openapi';
import { type Route, route } from '../route';
import { CACHE_ROUTES } from './cache';
import { CONFIG_ROUTES } from './config';
import { CONSOLE_ROUTES } from './console';
import { EXPLAIN_ROUTE } from './explain';
import { FLEET_ROUTES } from './fleet';
import { NODE_ROUTES } from './node';
import { RESOURCE_ROUTES } from './resources';

/** Authentication, the checking of input and the OpenAPI document all follow from this list. */
export const ROUTES: readonly Route[] = [
  ...RESOURCE_ROUTES,
  ...CONFIG_ROUTES,
  ...CACHE_ROUTES,
  EXPLAIN_ROUTE,
  ...NODE_ROUTES,
  ...FLEET_ROUTES,
  ...CONSOLE_ROUTES,
  route({
    method: 'GET',
    path: '/v1/openapi.json',
    id: 'getOpenApi',
    summary: 'This API, in OpenAPI 3.1.',
    reply: 'application/json',
    handle: async () => openApiDocument(ROUTES),
  }),
];
