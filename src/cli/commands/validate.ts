import type { Command } from 'commander';
import { isError } from '../../model/problem';
import { FILE_HELP } from '../options';
import { printProblems, printResult } from '../output';

interface Flags {
  readonly strict?: boolean;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

async function validateFiles(files: string[], { strict }: Flags): Promise<void> {
  const { inspectInput } = await import('../input.js');
  const { changesOf } = await import('../../model/config.js');
  const { config, problems, place } = await inspectInput(files);
  printProblems(problems, place);
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;
  const tally = config ? counted(changesOf(config).length, 'resource') : counted(errors, 'error');
  const fails = !config || (strict && warnings > 0);
  printResult(`${fails ? 'Not valid' : 'Valid'}: ${tally}, ${counted(warnings, 'warning')}.`);
  if (fails) process.exitCode = 1;
}

export function registerValidate(program: Command): void {
  program
    .command('validate')
    .description('check configs and manifests for errors and likely mistakes')
    .argument('<file...>', FILE_HELP)
    .option('--strict', 'fail on a warning too')
    .action(validateFiles);
}
