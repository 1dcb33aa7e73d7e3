import type { Command } from 'commander';
import { UserError } from '../../model/problem';
import { reportLagging } from '../changes';
import { connect, type EdgeFlags, flagAt, repeatable, withEdgeFlags } from '../options';
import { printProblems, printResult } from '../output';

interface Flags extends EdgeFlags {
  readonly url?: string[];
  readonly ignoreQuery?: boolean;
  readonly prefix?: string[];
  readonly tag?: string[];
  readonly host?: string[];
  readonly all?: boolean;
  readonly soft?: boolean;
}

const FLAGS = { urls: '--url', ignoreQuery: '--ignore-query', prefixes: '--prefix', tags: '--tag', hosts: '--host' };

async function purge(flags: Flags): Promise<void> {
  const { url: urls, prefix: prefixes, tag: tags, host: hosts, ignoreQuery, all, soft } = flags;
  if (!(urls || prefixes || tags || hosts || all)) {
    throw new UserError('Say what to purge, with --url, --prefix, --tag, --host or --all.');
  }
  const { purgeRequest } = await import('../../cache/purge-request.js');
  const { parseInput } = await import('../../model/parse-input.js');
  const request = parseInput(purgeRequest, { urls, prefixes, tags, hosts, ignoreQuery, all, soft }, flagAt(FLAGS));
  const { lagging, warnings = [] } = await (await connect(flags)).purge(request);
  printProblems(warnings, flagAt(FLAGS));
  printResult(`${soft ? 'Marked stale' : 'Purged'}${lagging.length > 0 ? ', but not on every node yet' : ''}.`);
  reportLagging(lagging);
}

export function registerPurge(program: Command): void {
  withEdgeFlags(program.command('purge'))
    .description('remove objects from the cache of every node')
    .option('--url <url>', 'every variant and segment of this URL, or with a final * a prefix; repeatable', repeatable)
    .option('--ignore-query', 'with --url, whatever the query')
    .option('--prefix <url>', 'every URL that starts with this; repeatable', repeatable)
    .option('--tag <tag>', 'every response with this Cache-Tag; repeatable', repeatable)
    .option('--host <host>', 'everything of this host; repeatable', repeatable)
    .option('--all', 'everything')
    .option('--soft', 'mark them stale instead, so that they are revalidated')
    .action(purge);
}
