import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { RunError } from '@pulumi/pulumi';
import { load } from 'js-yaml';
import { valueAt } from '../../src/model/walk';
import { pluginsDirectory } from '../../src/providers/pulumi/install';
import { PLUGIN } from '../../src/providers/pulumi/names';

const REMEDY = `Pulumi cannot find the Selvedge plugin. Add these lines to Pulumi.yaml:

plugins:
  providers:
    - { name: selvedge, path: ./node_modules/.bin }
`;

function projectFile(folder: string): string | undefined {
  const found = ['yaml', 'yml', 'json'].map((extension) => join(folder, `Pulumi.${extension}`)).find(existsSync);
  return found ?? (dirname(folder) === folder ? undefined : projectFile(dirname(folder)));
}

function isInProject(): boolean {
  const file = projectFile(process.cwd());
  const providers = file && valueAt(load(readFileSync(file, 'utf8')), ['plugins', 'providers']);
  return Array.isArray(providers) && providers.some((provider) => valueAt(provider, ['name']) === 'selvedge');
}

function isInstalled(): boolean {
  const plugins = pluginsDirectory();
  return existsSync(plugins) && readdirSync(plugins).some((name) => name.startsWith('resource-selvedge-'));
}

function isOnPath(): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, PLUGIN)));
}

/**
 * Fails before Pulumi tries to download a plugin that it cannot find. Only a program that Pulumi started shares its
 * folder and environment, so an inline program and one under mocks are not checked.
 */
export function checkPlugin(): void {
  if (!process.env.PULUMI_NODEJS_MONITOR) return;
  if (!isInProject() && !isOnPath() && !isInstalled()) throw new RunError(REMEDY);
}
