import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';

/** Each with its share of the visits, and how many different objects stand for its `*`. */
const HAUNTS: readonly (readonly [host: string, path: string, weight: number, objects: number])[] = [
  ['shop', '/products/*.jpg', 14, 150],
  ['shop', '/news/*', 3, 12],
  ['shop', '/search?q=*', 2, 30],
  ['shop', '/basket', 2, 1],
  ['shop', '/sale', 1, 1],
  ['shop', '/assets/*.css', 1, 4],
  ['media', '/*.jpg', 8, 900],
  ['docs', '/*', 4, 40],
  ['blog', '/*', 3, 10],
  ['api', '/products', 3, 1],
];

const BY_WEIGHT = HAUNTS.flatMap((haunt) => Array.from({ length: haunt[2] }, () => haunt));

async function visit(port: number): Promise<void> {
  const [host, pattern = '', , objects = 1] = BY_WEIGHT[Math.floor(Math.random() * BY_WEIGHT.length)] ?? [];
  const path = pattern.replace('*', String(Math.floor(Math.random() ** 2 * objects)));
  const [response] = await once(
    get({ host: '127.0.0.1', port, path, headers: { host: `${host}.example.com` } }),
    'response',
  );
  await once(response.resume(), 'end');
}

/** Sends the edge requests that come in slow waves. */
export async function sendVisitors(port: number, seconds: number): Promise<void> {
  const start = Date.now();
  for (let elapsed = 0; elapsed < seconds; elapsed = (Date.now() - start) / 1000) {
    const crowd = Math.round(13 + 3 * Math.sin(elapsed / 6) + 2 * Math.random());
    await Promise.all([delay(100), ...Array.from({ length: crowd }, () => visit(port))]);
  }
}
