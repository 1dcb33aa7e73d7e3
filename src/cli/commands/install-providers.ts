import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../../model/problem';
import { printResult } from '../output';

function installInto(directory: string, what: string, install: (directory: string) => void): void {
  try {
    install(directory);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new UserError(`Cannot install ${what} in ${directory} (${code}). Make that a folder that you may write to.`);
  }
  printResult(`Installed ${what} in ${directory}`);
}

export function registerInstallProviders(program: Command): void {
  program
    .command('install-providers')
    .description('put the providers where plain Terraform and Pulumi find them')
    .action(async () => {
      const { installProvider } = await import('../../providers/terraform/install.js');
      const { installPlugin, pluginsDirectory } = await import('../../providers/pulumi/install.js');
      const terraformPlugins = join(homedir(), '.terraform.d', 'plugins');
      installInto(terraformPlugins, "Terraform's provider", (plugins) => installProvider(plugins, 'absolute'));
      installInto(pluginsDirectory(), "Pulumi's plugin", installPlugin);
    });
}
