import type { Command } from 'commander';
import { registerStatus } from './status';

/** In the order of `--help`. A command imports its work inside its action, so that the help starts at once. */
export const COMMANDS: readonly ((program: Command) => void)[] = [registerStatus];
