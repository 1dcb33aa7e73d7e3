import type { Command } from 'commander';
import type { RevisionSummary } from '../../control/client';
import { describeChange } from '../changes';
import { connect, type EdgeFlags, wholeNumber, withEdgeFlags } from '../options';
import { printJson, printMessage, printTable } from '../output';

const SHOWN_CHANGES = 3;

function rowOf({ revision, time, owner = '-', note = '', changes, changeCount }: RevisionSummary): (string | number)[] {
  const more = changeCount > SHOWN_CHANGES ? [`and ${changeCount - SHOWN_CHANGES} more`] : [];
  const listed = [...changes.slice(0, SHOWN_CHANGES).map(describeChange), ...more].join(', ');
  return [revision, time, owner, listed || 'none: a write is deferred', note];
}

export function registerHistory(program: Command): void {
  withEdgeFlags(program.command('history'))
    .description('list the revisions, newest first')
    .option('--limit <n>', 'how many (default: all that are kept)', wholeNumber)
    .option('--json', 'print JSON')
    .action(async (flags: EdgeFlags & { limit?: number; json?: boolean }) => {
      const revisions = await (await connect(flags)).history(flags.limit);
      if (flags.json) printJson({ revisions });
      else if (revisions.length === 0) printMessage('Nothing has been applied yet.');
      else printTable([['REVISION', 'TIME', 'OWNER', 'CHANGES', 'NOTE'], ...revisions.map(rowOf)]);
    });
}
