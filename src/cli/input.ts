import { isManifest, manifestDefinitions, type Note } from '../interop/istio';
import type { Config } from '../model/config';
import { ConfigError, isError, type Path, type Problem } from '../model/problem';
import {
  configDefinitions,
  type Draft,
  draftOf,
  type MapNode,
  mistakeAt,
  type Node,
  parseDocuments,
  type Source,
} from '../model/read';
import { validate } from '../model/validate';
import { readSources } from './input-files';
import { printNote } from './output';

export interface Input {
  readonly config: Config;
  readonly problems: readonly Problem[];
  /** The file, line and column of a path of the config, and the path. */
  place(path: Path): string;
}

/** A list at the top is what `jq .items` leaves of kubectl's output. */
function objectsOf(document: Node): MapNode[] {
  if (document.type === 'map') return [document];
  const members = document.type === 'list' ? document.items : [document];
  return members.map((member) => {
    if (member.type === 'map' && isManifest(member)) return member;
    throw mistakeAt(member, {
      message: 'This is neither a config nor a manifest.',
      remedy: 'A config has keys such as sites at its top, and a manifest has apiVersion and kind.',
    });
  });
}

/** Puts configs and manifests together, in any mix. */
function draftFrom(sources: readonly Source[], note: Note): Draft {
  const documents = sources.flatMap((source) => {
    const objects = parseDocuments(source).flatMap(objectsOf);
    if (objects.length === 0) note(`${source.name}: The file holds nothing.`);
    return objects;
  });
  return draftOf([
    ...documents.filter((document) => !isManifest(document)).flatMap(configDefinitions),
    ...manifestDefinitions(documents.filter(isManifest), note),
  ]);
}

/** Like `loadInput`, but errors of validation are among the problems, and then there is no config. */
export async function inspectInput(
  files: readonly string[],
  note: Note = printNote,
): Promise<Omit<Input, 'config'> & Partial<Input>> {
  const { input, place } = draftFrom(await readSources(files), note);
  const problems = validate(input);
  return { config: problems.some(isError) ? undefined : (input as Config), problems, place };
}

/** Reads the FILE arguments of a command as one valid config, or throws a UserError that places every error. */
export async function loadInput(files: readonly string[], note: Note = printNote): Promise<Input> {
  const { config, problems, place } = await inspectInput(files, note);
  if (!config) throw new ConfigError(problems.filter(isError), place);
  return { config, problems, place };
}
