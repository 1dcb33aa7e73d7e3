import '../no-debugger';
import { Command } from 'commander';
import { VERSION } from '../control/version';
import { UserError } from '../model/problem';
import { COMMANDS } from './commands';
import { printMessage } from './output';

export function createProgram(): Command {
  const program = new Command('selvedge')
    .description('CDN rules as typed code, with an edge server that you run yourself.')
    .version(VERSION)
    .showHelpAfterError('Add --help to see the usage.');
  for (const register of COMMANDS) register(program);
  return program;
}

export async function main(argv: readonly string[]): Promise<void> {
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    printMessage(error.message);
    process.exitCode = 1;
  }
}
