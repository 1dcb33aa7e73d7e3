import { execSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { Page } from 'playwright-core';
import { createOrigin } from '../../examples/shop/origin';
import { AdminClient } from '../../src/control/client';
import { launchChromium } from '../../test/support/chromium';
import { history } from './history';
import { sendVisitors } from './visitors';

// `npm run screenshot` makes docs/console.png from a real edge under a minute of traffic.
// `npm run screenshot -- FOLDER` puts there instead every view, light and dark, wide and narrow.

const ROOT = join(__dirname, '../..');
const SECONDS = 61;
const WIDE = { width: 1200, height: 800 };
const VIEWS = ['sites', 'site?name=shop', 'routes', 'trace?url=http://shop.example.com/news/a.jpg', 'revisions'];

async function addressesIn(log: Readable): Promise<{ port: number; endpoint: string }> {
  let said = '';
  for await (const text of log.iterator({ destroyOnReturn: false })) {
    said += text;
    const [, port, endpoint] = /Serving .* on \S+:(\d+).*Admin API on (\S+),/s.exec(said) ?? [];
    if (endpoint) return { port: Number(port), endpoint };
  }
  throw new Error(said);
}

async function shootEveryView(page: Page, endpoint: string, folder: string): Promise<void> {
  for (const view of VIEWS) {
    await page.goto(`${endpoint}/#${view}`);
    await page.locator('main:has([aria-busy]):not(:has([aria-busy=true]))').waitFor();
    for (const colorScheme of ['light', 'dark'] as const) {
      for (const size of [WIDE, { width: 390, height: 800 }]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize(size);
        await page.screenshot({
          path: join(folder, `${view.split('?')[0]}-${colorScheme}-${size.width}.png`),
          fullPage: true,
        });
      }
    }
  }
}

async function shoot(folder: string | undefined): Promise<void> {
  const browser = await launchChromium(execSync('command -v chromium', { encoding: 'utf8' }).trim());
  const data = mkdtempSync(join(tmpdir(), 'selvedge-screenshot-'));
  const token = randomBytes(12).toString('hex');
  const origin = createOrigin().listen(0, '127.0.0.1');
  const flags = ['--listen', '127.0.0.1:0', '--admin', '127.0.0.1:0', '--workers', '1', '--node-name', 'edge-1'];
  const edge = spawn(process.execPath, [join(ROOT, 'bin/selvedge.js'), 'serve', ...flags, '--data-dir', data], {
    env: { SELVEDGE_TOKEN: token },
  });
  const closed = once(edge, 'close');
  try {
    const { port, endpoint } = await addressesIn(edge.stderr);
    const client = new AdminClient({ endpoint, token });
    for (const write of history(`127.0.0.1:${(origin.address() as AddressInfo).port}`)) await client.apply(write);

    const page = await browser.newPage({ viewport: { ...WIDE, height: 600 }, deviceScaleFactor: folder ? 1 : 2 });
    await page.goto(endpoint);
    await page.getByLabel('Admin token').fill(token);
    await page.keyboard.press('Enter');
    await sendVisitors(port, SECONDS);
    if (folder) await shootEveryView(page, endpoint, folder);
    else await page.screenshot({ path: join(ROOT, 'docs/console.png') });
  } finally {
    edge.kill('SIGKILL');
    origin.close().closeAllConnections();
    await Promise.all([browser.close(), closed]);
    rmSync(data, { recursive: true, force: true });
  }
}

shoot(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
