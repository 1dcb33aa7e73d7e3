import type { Command } from 'commander';
import { connect, type EdgeFlags, withEdgeFlags } from '../options';
import { printMessage, printResult } from '../output';

/** Few enough to show progress, and enough to keep the edge busy. */
const BATCH = 16;
const HOUR_MS = 3_600_000;

async function prefetch(urls: string[], flags: EdgeFlags): Promise<void> {
  const client = await connect(flags, HOUR_MS);
  for (let start = 0; start < urls.length; start += BATCH) {
    for (const { url, status = 0, cacheStatus = '-', error } of await client.prefetch(
      urls.slice(start, start + BATCH),
    )) {
      if (error) printMessage(`${url}: ${error}`);
      else printResult(`${status} ${cacheStatus} ${url}`);
      if (error || status >= 400) process.exitCode = 1;
    }
  }
}

export function registerPrefetch(program: Command): void {
  withEdgeFlags(program.command('prefetch'))
    .description("request URLs through a node's rules, to fill its cache")
    .argument('<url...>', 'as a client would ask for it')
    .action(prefetch);
}
