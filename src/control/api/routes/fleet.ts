import { AdminError } from '../../admin-error';
import { nodeList } from '../../messages';
import { type Route, route } from '../route';

export const FLEET_ROUTES: readonly Route[] = [
  route({
    method: 'GET',
    path: '/v1/nodes',
    id: 'listNodes',
    summary: 'The live nodes, and those that have fallen silent without stopping.',
    reply: nodeList,
    handle: async ({ fleet }) => ({ nodes: await fleet.nodes() }),
  }),
  route({
    method: 'DELETE',
    path: '/v1/nodes/{name}',
    id: 'forgetNode',
    summary: 'Forgets a silent node, so that writes no longer name it. If it comes back, it is listed again.',
    reply: nodeList,
    async handle({ fleet }, { parameter: name }) {
      if (await fleet.forget(name)) return { nodes: await fleet.nodes() };
      const message = `There is no silent node ${JSON.stringify(name)}. \`selvedge status\` lists the nodes.`;
      throw new AdminError('not-found', message);
    },
  }),
];
