import type { Site } from '../../../src/model/site';

/** A site that needs no origin: it redirects everything to `/MARK`, which shows what config answered. */
export function markedSite(hosts: string | string[], mark: string | number = 'a'): Site {
  return { hosts: [hosts].flat(), redirectRules: [{ name: 'mark', to: `/${mark}` }] };
}

/** The mark that a host answers with, or else the status. */
export async function markAt(edge: { get(url: string): Promise<{ status: number; headers: object }> }, host: string) {
  const { status, headers } = await edge.get(`http://${host}/`);
  return (headers as { location?: string }).location?.slice(1) ?? status;
}

export function cachingSite(host: string, origin: string): Site {
  return { hosts: [host], origin, cacheRules: [{ name: 'all', edgeTtl: '1h' }] };
}

/** Waits for something that gives no event, such as another process catching up. */
export async function eventually(check: () => unknown) {
  const deadline = Date.now() + 25_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
