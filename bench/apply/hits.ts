import { once } from 'node:events';
import { Agent, get, type IncomingMessage } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';

/** Enough for each worker to have some. */
const KEPT_CONNECTIONS = 12;
const PAUSE_MS = 5;

export interface Waits {
  readonly hits: number;
  readonly longestMs: number;
}

/** One request to a loopback port, read to its end. With no agent, it has a connection of its own. */
export async function ask(port: number, host: string, path: string, agent: Agent | false): Promise<IncomingMessage> {
  const request = get({ host: '127.0.0.1', port, path, headers: { host }, agent });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  await once(response.resume(), 'end');
  return response;
}

/**
 * Asks for a cached file of each host, over and over, for as long as `work` takes. One client opens a connection for each
 * request, and the others keep theirs. It rejects if a response is anything but a hit.
 */
export async function waitsDuring(port: number, hosts: readonly string[], work: () => Promise<void>): Promise<Waits> {
  const agents = Array.from({ length: KEPT_CONNECTIONS }, () => new Agent({ keepAlive: true }));
  const clients = [...agents, false as const].map((agent, index) => ({
    agent,
    host: hosts[index % hosts.length] as string,
  }));
  for (const { host, agent } of clients) await ask(port, host, '/logo.png', agent);

  let [hits, longestMs, isDone] = [0, 0, false];
  const asking = clients.map(async ({ host, agent }) => {
    while (!isDone) {
      const began = performance.now();
      const { statusCode, headers } = await ask(port, host, '/logo.png', agent);
      longestMs = Math.max(longestMs, performance.now() - began);
      if (headers['x-cache'] !== 'HIT') throw new Error(`${host} answered ${statusCode} ${headers['x-cache']}.`);
      hits++;
      await delay(PAUSE_MS);
    }
  });
  const stop = (): void => {
    isDone = true;
  };
  await Promise.all([work().finally(stop), ...asking]).finally(() => {
    stop();
    for (const agent of agents) agent.destroy();
  });
  return { hits, longestMs };
}
