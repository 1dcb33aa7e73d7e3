import type { Config } from '../model/config';
import { ConfigError, isError, type Path, type Problem } from '../model/problem';
import { configDefinitions, type Definition, draftOf, mistakeAt, type Node, parseDocuments } from '../model/read';
import { validate } from '../model/validate';
import { readSources } from './input-files';

export interface Input {
  readonly config: Config;
  /** Warnings only. */
  readonly problems: readonly Problem[];
  /** The file, line and column of a path of the config, and the path. */
  place(path: Path): string;
}

function definitionsOf(document: Node): Definition[] {
  if (document.type === 'map') return configDefinitions(document);
  throw mistakeAt(document, {
    message: 'This is neither a config nor a manifest.',
    remedy: 'A config has keys such as sites at its top, and a manifest has apiVersion and kind.',
  });
}

/** Reads the FILE arguments of a command as one valid config, or throws a UserError that places every error. */
export async function loadInput(files: readonly string[]): Promise<Input> {
  const documents = (await readSources(files)).flatMap(parseDocuments);
  const { input, place } = draftOf(documents.flatMap(definitionsOf));
  const problems = validate(input);
  if (problems.some(isError)) throw new ConfigError(problems.filter(isError), place);
  return { config: input as Config, problems, place };
}
