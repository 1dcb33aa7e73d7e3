import type { Command } from 'commander';
import { reportWrite, type WriteFlags, withWriteFlags } from '../changes';
import { connect, wholeNumber } from '../options';

export function registerRollback(program: Command): void {
  withWriteFlags(program.command('rollback'))
    .description('bring back the config of an earlier revision, as a new revision')
    .argument('<revision>', 'as history lists it', wholeNumber)
    .action(async (revision: number, flags: WriteFlags) => {
      const { dryRun, note } = flags;
      await reportWrite((await connect(flags)).rollback({ revision, dryRun, note }), flags);
    });
}
