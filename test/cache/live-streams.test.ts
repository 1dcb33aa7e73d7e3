import { once } from 'node:events';
import { closeOf } from '../support/sockets';
import { rule, startSite } from './support';

const CACHED = rule({ edgeTtl: '1h' });

test.each([
  { 'Content-Type': 'multipart/x-mixed-replace; boundary=frame' },
  { 'Content-Type': 'Multipart/X-Mixed-Replace;boundary=frame', 'Cache-Control': 'max-age=60' },
  { 'Content-Type': 'audio/mpeg', 'icy-name': 'Radio' },
])('a stream with %j is fetched for each viewer, and ends when the viewer leaves', async (headers) => {
  const closings: Promise<void>[] = [];
  const site = await startSite(CACHED, (_, response) => {
    response.writeHead(200, headers).write(`frame ${closings.push(closeOf(response))}`);
  });
  const viewers = [await site.open(), await site.open('/a', { range: 'bytes=0-' })];
  for (const [index, viewer] of viewers.entries()) {
    expect(viewer.headers['cache-status']).toContain('detail=event-stream');
    expect(`${await once(viewer, 'data')}`).toBe(`frame ${index + 1}`);
    viewer.on('error', () => {}).destroy();
  }
  await Promise.all(closings);
});

test("a station's recording, which has a length, is stored", async () => {
  const site = await startSite(CACHED, { headers: { 'Content-Type': 'audio/mpeg', 'icy-name': 'Radio' } });
  expect([await site.status(), await site.status()]).toEqual(['MISS', 'HIT']);
});
