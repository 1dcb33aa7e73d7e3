import type { Reply } from '../support/origin';
import { signal } from '../support/sockets';
import { rule, type SiteProps, startSite, times } from './support';

/** A site whose one object has been stale for 10 s, and whose origin now does as `next` says. */
async function startStale(props: SiteProps, cacheControl: string) {
  const state: { next: () => Reply | 'reset' | Promise<Reply> } = { next: () => ({}) };
  const site = await startSite(props, async (_, response) => {
    const reply = await state.next();
    if (reply !== 'reset') return { headers: { 'Cache-Control': cacheControl }, ...reply };
    response.destroy();
    return undefined;
  });
  await site.get();
  site.clock.advance(110);
  return { site, state };
}

describe.each([
  ['the origin', rule(), 'max-age=100, stale-while-revalidate=60, stale-if-error=600'],
  ['a rule', rule({ staleWhileRevalidate: 60, staleIfError: 600 }), 'max-age=100'],
])('windows from %s', (_, props, cacheControl) => {
  test('stale copies serve at once while one request refreshes them', async () => {
    const { site, state } = await startStale(props, cacheControl);
    const answer = signal<Reply>();
    state.next = () => answer;
    expect(await Promise.all(times(10, () => site.seen()))).toEqual(times(10, () => 'STALE answer 1'));
    answer.resolve({});
    await site.until('HIT answer 2');
    expect(site.origin.requests.length).toBe(2);
    site.clock.advance(161);
    expect(await site.seen()).toBe('EXPIRED answer 3');
  });

  test.each([{ status: 503 }, 'reset'] as const)('a stale copy beats %j until its window ends', async (failure) => {
    const { site, state } = await startStale(
      { ...props, statusCodeTtls: [{ name: 'errors', ttl: '5xx=30' }] },
      cacheControl,
    );
    state.next = () => failure;
    expect(await site.seen()).toBe('STALE answer 1');
    site.clock.advance(100);
    expect([await site.seen(), await site.seen()]).toEqual(['STALE answer 1', 'STALE answer 1']);
    site.clock.advance(500);
    expect((await site.get()).status).toBeGreaterThanOrEqual(502);
  });
});

test.each([
  [rule(), 'max-age=100'],
  [rule({ staleWhileRevalidate: 60, staleIfError: 600 }), 'max-age=100, must-revalidate'],
  [rule(), 'max-age=100, proxy-revalidate, stale-if-error=600'],
])('%j with %s serves nothing stale', async (props, cacheControl) => {
  const { site, state } = await startStale(props, cacheControl);
  state.next = () => ({ status: 500 });
  expect((await site.get()).status).toBe(500);
});

test('those who wait for a validation that fails get the stale copy without asking again', async () => {
  const { site, state } = await startStale(rule({ staleIfError: 600 }), 'max-age=100');
  const answer = signal<Reply>();
  state.next = () => answer;
  const waiting = Promise.all(times(10, () => site.seen()));
  await site.arrived(11);
  answer.resolve({ status: 500 });
  expect(await waiting).toEqual(times(10, () => 'STALE answer 1'));
  expect(site.origin.requests.length).toBe(2);
});

test('a refresh that finds the object private ends its stale life', async () => {
  const { site, state } = await startStale(rule({ staleWhileRevalidate: 600 }), 'max-age=100');
  state.next = () => ({ headers: { 'Cache-Control': 'private' }, body: 'mine' });
  await site.until('MISS mine');
});

test.each([
  ['cdn', 's-maxage=100', 200],
  ['rfc9111', 's-maxage=100', 500],
  ['rfc9111', 's-maxage=100, stale-if-error=600', 200],
] as const)("under %s, a rule's window on %s turns a 500 into %d", async (cacheProfile, cacheControl, status) => {
  const { site, state } = await startStale({ ...rule({ staleIfError: 600 }), cacheProfile }, cacheControl);
  state.next = () => ({ status: 500 });
  expect((await site.get()).status).toBe(status);
});
