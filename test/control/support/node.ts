import { AdminClient } from '../../../src/control/client';
import type { Config } from '../../../src/model/config';
import { type NodeOptions, startNode } from '../../../src/node';
import { onCleanup, scratchFolder } from '../../support/cleanup';
import { type SendOptions, send } from '../../support/http';

export const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** A whole node in this process. */
export async function startTestNode(options: Partial<NodeOptions> = {}) {
  const { dataDirectory = scratchFolder() } = options;
  const logged: string[] = [];
  const node = await startNode({
    listen: LOOPBACK,
    admin: LOOPBACK,
    token: 'a-long-test-token',
    cache: { memoryBytes: 2 ** 24, diskBytes: 0 },
    log: (line) => logged.push(line),
    ...options,
    dataDirectory,
  });
  onCleanup(() => node.close());
  const client = new AdminClient({ endpoint: node.adminUrl, token: node.token, ca: options.adminTls?.certificate });
  return {
    ...node,
    dataDirectory,
    logged,
    client,
    apply: (config: Omit<Config, 'version'>) => client.apply({ config: { version: 1, ...config } }),
    get: (url: string, request?: SendOptions) => send(node.addresses.http?.port as number, url, request),
    /** A plain request to the admin port, with the token. */
    async admin(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
      const response = await send(Number(new URL(node.adminUrl).port), path, {
        method,
        headers: { authorization: `Bearer ${node.token}`, ...headers },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      });
      const isJson = method !== 'HEAD' && response.headers['content-type'] === 'application/json';
      return { ...response, json: isJson ? JSON.parse(response.text) : undefined };
    },
  };
}

export type TestNode = Awaited<ReturnType<typeof startTestNode>>;
