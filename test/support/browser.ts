import { chromium } from 'playwright-core';
import { onCleanup } from './cleanup';
import { findProgram } from './programs';

/** A page in a headless Chromium that resolves loopback names only. Use it under `describeWith('chromium')`. */
export async function openPage() {
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-first-run',
      '--no-proxy-server',
      '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  onCleanup(() => browser.close());
  return browser.newPage();
}
