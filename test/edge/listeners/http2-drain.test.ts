import { once } from 'node:events';
import { startOrigin } from '../../support/origin';
import { connectHttp2, outcomeOf, startProxy } from '../transports';

test('an idle HTTP/2 connection gets its GOAWAY with its next request, which is answered', async () => {
  const { port, edge } = await startProxy((await startOrigin()).address);
  const session = connectHttp2(port);
  await outcomeOf(session.request());
  const closed = edge.close({ deadlineMs: 60_000, lastCallMs: 60_000 });
  for (let trips = 0; trips < 4; trips++) await new Promise((done) => session.ping(done));

  const sentAway = once(session, 'goaway');
  expect((await outcomeOf(session.request())).text).toBe('answer 2');
  expect((await sentAway).slice(0, 2)).toEqual([0, 3]);
  await closed;
});

test('the request that a response under way leads to is not refused', async () => {
  const origin = await startOrigin(({ url }) => ({ body: url === '/page' ? Buffer.alloc(300_000) : 'script' }));
  const { port, edge } = await startProxy(origin.address);
  const session = connectHttp2(port);
  const page = session.request({ ':path': '/page' });
  await once(page, 'response');
  const closed = edge.close({ deadlineMs: 60_000, lastCallMs: 60_000 });
  await outcomeOf(page);
  expect((await outcomeOf(session.request({ ':path': '/script' }))).text).toBe('script');
  await closed;
});
