import { homedir } from 'node:os';
import { join } from 'node:path';
import { VERSION } from '../../control/version';
import { packageFile, shellWord, writeScript } from '../scripts';
import { PLUGIN } from './names';

/** Where Pulumi looks for a plugin that neither the project nor PATH has. */
export function pluginsDirectory(): string {
  return join(process.env.PULUMI_HOME || join(homedir(), '.pulumi'), 'plugins');
}

export function installPlugin(plugins: string): void {
  const script = `#!/bin/sh\nexec node ${shellWord(packageFile(`bin/${PLUGIN}.js`))} "$@"\n`;
  writeScript(join(plugins, `resource-selvedge-v${VERSION}`, PLUGIN), script);
}
