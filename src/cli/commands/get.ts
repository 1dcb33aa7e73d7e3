import type { Command } from 'commander';
import type { AdminClient, StoredResource } from '../../control/client';
import { resourcePath, SLUGS } from '../../control/collections';
import type { Kind } from '../../model/config';
import { kindArgument } from '../changes';
import { connect, type EdgeFlags, withEdgeFlags } from '../options';
import { printJson, printMessage, printResult, printTable } from '../output';

interface Flags extends EdgeFlags {
  readonly json?: boolean;
}

/** As a config, so that it can be edited and applied. */
async function printOne(client: AdminClient, kind: Kind, name: string, { json }: Flags): Promise<void> {
  const { key, resource } = await client.call<StoredResource>('GET', resourcePath(kind, name));
  const config = { version: 1, [kind]: { [key]: resource } };
  if (json) printJson(config);
  else printResult((await import('../../model/read/index.js')).yamlText(config));
}

async function printList(client: AdminClient, only: Kind | undefined, { json }: Flags): Promise<void> {
  const resources = (await client.config()).resources.filter(({ kind }) => only === undefined || kind === only);
  const rows = resources.map(({ kind, key, revision, owner = '-' }) => [SLUGS[kind], key, revision, owner]);
  if (json) printJson({ resources });
  else if (rows.length === 0) printMessage(`The edge has no ${only ? SLUGS[only] : 'resource'}s.`);
  else printTable([['KIND', 'NAME', 'REVISION', 'OWNER'], ...rows]);
}

export function registerGet(program: Command): void {
  withEdgeFlags(program.command('get'))
    .description("list an edge's resources, or print one as a config")
    .addArgument(kindArgument('[kind]'))
    .argument('[name]', 'its name, or namespace/name')
    .option('--json', 'print JSON')
    .action(async (kind: Kind | undefined, name: string | undefined, flags: Flags) => {
      const client = await connect(flags);
      await (kind && name !== undefined ? printOne(client, kind, name, flags) : printList(client, kind, flags));
    });
}
