import type { Command } from 'commander';
import { reportWrite, type WriteFlags, withWriteFlags } from '../changes';
import { connect, FILE_HELP } from '../options';

export function registerApply(program: Command): void {
  withWriteFlags(program.command('apply'))
    .description('create or replace the resources of the files, as one revision, and leave the others')
    .argument('<file...>', FILE_HELP)
    .action(async (files: string[], flags: WriteFlags) => {
      const { dryRun, note } = flags;
      const { config, place } = await (await import('../input/index.js')).loadInput(files);
      await reportWrite((await connect(flags)).apply({ config, dryRun, note }), flags, place);
    });
}
