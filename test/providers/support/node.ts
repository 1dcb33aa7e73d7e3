import { createServer, request } from 'node:http';
import { AdminClient } from '../../../src/control/client';
import { startNode } from '../../../src/node';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { type SendOptions, send } from '../../support/http';
import { listening } from '../../support/sockets';

const ANY_PORT = { host: '127.0.0.1', port: 0 };

/** A whole edge in this process, with its store and admin API. */
export async function startManagedEdge() {
  const options = {
    dataDirectory: scratchFolder(),
    listen: ANY_PORT,
    cache: { memoryBytes: 2 ** 24, diskBytes: 0 },
    log: () => {},
  };
  let node = await startNode({ ...options, admin: ANY_PORT, token: 'first-admin-token-0123456789' });
  onCleanup(() => node.close());
  const client = () => new AdminClient({ endpoint: node.adminUrl, token: node.token });
  return {
    client,
    variables: () => ({ SELVEDGE_ENDPOINT: node.adminUrl, SELVEDGE_TOKEN: node.token }),
    get: (url: string, how?: SendOptions) => send(node.addresses.http?.port ?? 0, url, how),
    revision: async () => (await client().status()).revision,
    config: async () => (await client().config()).config,
    async rotateToken(token: string) {
      await node.close();
      node = await startNode({ ...options, admin: ANY_PORT, token });
    },
    /** The URL of a way to the admin port on which each write is made, and its reply is lost. */
    async losingReplies() {
      const proxy = createServer(async (incoming, outgoing) => {
        const body = Buffer.concat(await incoming.toArray());
        const { method, headers } = incoming;
        request(node.adminUrl + incoming.url, { method, headers, agent: false }, (reply) => {
          const isWrite = incoming.url === '/v1/apply' && !JSON.parse(body.toString()).dryRun;
          if (isWrite) reply.resume().on('end', () => outgoing.destroy());
          else reply.pipe(outgoing.writeHead(reply.statusCode ?? 0, reply.headers));
        }).end(body);
      });
      return (await listening(proxy)).url;
    },
  };
}

export type ManagedEdge = Awaited<ReturnType<typeof startManagedEdge>>;
