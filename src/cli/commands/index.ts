import type { Command } from 'commander';
import { registerExport } from './export';
import { registerImport } from './import';
import { registerInstallProviders } from './install-providers';
import { registerStatus } from './status';
import { registerValidate } from './validate';

/** In the order of `--help`. A command imports its work inside its action, so that the help starts at once. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  registerValidate,
  registerStatus,
  registerImport,
  registerExport,
  registerInstallProviders,
];
