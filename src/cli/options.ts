import { type Command, InvalidArgumentError } from 'commander';
import type { AdminClient } from '../control/client';
import { DEFAULT_ENDPOINT } from '../control/defaults';
import type { Path } from '../model/problem';

/** What `loadInput` takes, for the help of a FILE argument. */
export const FILE_HELP = 'a config, Istio manifests, a cdktf.out folder, or - for standard input';

/** The flags of a command that talks to an edge. */
export interface EdgeFlags {
  readonly endpoint?: string;
  readonly dataDir?: string;
}

export function withEdgeFlags(command: Command): Command {
  return command
    .option('--endpoint <url>', `the edge's admin port (default: SELVEDGE_ENDPOINT, or ${DEFAULT_ENDPOINT})`)
    .option('--data-dir <dir>', 'where a local edge keeps its token, for when SELVEDGE_TOKEN is not set');
}

export async function connect({ endpoint, dataDir }: EdgeFlags, timeoutMs?: number): Promise<AdminClient> {
  const { AdminClient } = await import('../control/client.js');
  return new AdminClient({ endpoint, dataDirectory: dataDir, timeoutMs });
}

/** The parser of a flag that may be given many times. */
export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(value: string): number {
  if (/^\d{1,15}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Write a whole number.');
}

/** Names a place in a request by the flag that filled it. `flags` are keyed by the start of a path, joined with dots. */
export function flagAt(flags: Readonly<Record<string, string>>): (path: Path) => string {
  return (path) => flags[path.slice(0, 2).join('.')] ?? flags[String(path[0])] ?? path.join('.');
}
