import type { Command } from 'commander';
import { resourcePath } from '../../control/collections';
import type { Kind } from '../../model/config';
import { kindArgument, reportWrite, type WriteFlags, withWriteFlags } from '../changes';
import { connect } from '../options';

export function registerDelete(program: Command): void {
  withWriteFlags(program.command('delete'))
    .description('delete a resource')
    .addArgument(kindArgument('<kind>'))
    .argument('<name>', 'its name, or namespace/name')
    .action(async (kind: Kind, name: string, flags: WriteFlags) => {
      const { dryRun, note } = flags;
      const query = new URLSearchParams({ ...(dryRun && { dryRun: 'true' }), ...(note && { note }) });
      await reportWrite((await connect(flags)).call('DELETE', `${resourcePath(kind, name)}?${query}`), flags);
    });
}
