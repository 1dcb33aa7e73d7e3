import { Argument, type Command } from 'commander';
import { AdminError } from '../control/admin-error';
import { SLUGS } from '../control/collections';
import type { ApplyResult, ChangeSummary } from '../control/messages';
import type { Kind } from '../model/config';
import { ConfigError, type Path, UserError } from '../model/problem';
import { type EdgeFlags, withEdgeFlags } from './options';
import { printJson, printMessage, printProblems, printResult } from './output';

export interface WriteFlags extends EdgeFlags {
  readonly dryRun?: boolean;
  readonly note?: string;
  readonly json?: boolean;
}

const KIND_NAMES = Object.values(SLUGS).join(', ');

/** Also takes `sites` and `VirtualService`. */
function kindOf(text: string): Kind {
  const plain = (name: string): string => name.toLowerCase().replace(/-|s$/g, '');
  const kind = (Object.keys(SLUGS) as Kind[]).find((candidate) => plain(candidate) === plain(text));
  if (kind) return kind;
  throw new UserError(`There is no kind ${JSON.stringify(text)}. Use one of ${KIND_NAMES}.`);
}

export function kindArgument(name: '<kind>' | '[kind]'): Argument {
  return new Argument(name, `one of ${KIND_NAMES}`).argParser(kindOf);
}

export function describeChange({ action, kind, key }: ChangeSummary): string {
  return `${action} ${SLUGS[kind]} ${key}`;
}

/** A script must be able to tell that a write has not reached every node. */
export function reportLagging(lagging: readonly string[]): void {
  if (lagging.length === 0) return;
  printMessage(`warning: it is stored, but these nodes lag: ${lagging.join(', ')}. \`selvedge status\` may say why.`);
  process.exitCode = 3;
}

export async function reportWrite(
  write: Promise<ApplyResult>,
  { dryRun, json }: WriteFlags,
  place?: (path: Path) => string,
): Promise<void> {
  const result = await write.catch((error) => {
    throw error instanceof AdminError && error.code === 'invalid' && error.problems.length > 0
      ? new ConfigError(error.problems, place)
      : error;
  });
  const { revision, changes, warnings, lagging } = result;
  printProblems(warnings, place);
  if (json) printJson(result);
  else if (changes.length === 0) printResult(`Nothing to change at revision ${revision}.`);
  else {
    const outcome = dryRun ? 'This was a dry run: nothing has changed.' : `Revision ${revision} is live.`;
    printResult([...changes.map(describeChange), outcome].join('\n'));
  }
  reportLagging(lagging);
}

export function withWriteFlags(command: Command): Command {
  return withEdgeFlags(command)
    .option('--dry-run', 'check everything on the edge, and change nothing')
    .option('--note <text>', 'why, for the history')
    .option('--json', 'print JSON');
}
