import { homedir, userInfo } from 'node:os';
import { join } from 'node:path';
import { VERSION } from '../../control/version';
import { packageFile, shellWord, writeScript } from '../scripts';
import { PLUGIN } from './names';

/** Pulumi goes by the account's entry, and by HOME only if there is none. */
function accountHome(): string {
  try {
    return userInfo().homedir;
  } catch {
    return homedir();
  }
}

/** Where Pulumi looks for a plugin that neither the project nor PATH has. */
export function pluginsDirectory(): string {
  return join(process.env.PULUMI_HOME || join(accountHome(), '.pulumi'), 'plugins');
}

export function installPlugin(plugins: string): void {
  const script = `#!/bin/sh\nexec node ${shellWord(packageFile(`bin/${PLUGIN}.js`))} "$@"\n`;
  writeScript(join(plugins, `resource-selvedge-v${VERSION}`, PLUGIN), script);
}
