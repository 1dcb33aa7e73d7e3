import { launchChromium } from './chromium';
import { onCleanup } from './cleanup';
import { findProgram } from './programs';

/** A headless Chromium that resolves loopback names only. Use it under `describeWith('chromium')`. */
export async function openBrowser() {
  const browser = await launchChromium(findProgram('chromium'));
  onCleanup(() => browser.close());
  return browser;
}

export async function openPage() {
  return (await openBrowser()).newPage();
}
