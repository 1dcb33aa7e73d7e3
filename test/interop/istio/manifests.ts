import { manifestDefinitions } from '../../../src/interop/istio';
import { ConfigError, isError } from '../../../src/model/problem';
import { draftOf, parseDocuments } from '../../../src/model/read';
import { validate } from '../../../src/model/validate';

/** A manifest of four lines, or more where the spec has more. `key` is `name` or `namespace/name`. */
export function manifest(kind, key, spec, apiVersion = 'networking.istio.io/v1') {
  const [name, namespace] = key.split('/').reverse();
  return `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: ${JSON.stringify({ name, namespace })}\nspec: ${spec}\n`;
}

/** The valid config of documents that stand in one file, mesh.yaml. */
export function readManifests(...documents: string[]) {
  const notes: string[] = [];
  const nodes = parseDocuments({ name: 'mesh.yaml', text: documents.join('---\n') });
  const { input, place } = draftOf(manifestDefinitions(nodes, (note) => notes.push(note)));
  const errors = validate(input).filter(isError);
  if (errors.length > 0) throw new ConfigError(errors, place);
  return { config: input, notes };
}
