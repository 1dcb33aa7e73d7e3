import type { Kind } from '../../model/config';
import type { Path } from '../../model/problem';
import { mapSecrets } from '../../model/secrets';
import { attributePath } from '../attributes/paths';
import type { Attributes } from '../attributes/values';
import { declarationOf } from '../declaration';
import { layouts } from './names';
import { isSecretAt, type Properties, secretStrings, stringsIn } from './properties';

/** The places of the keys that the model calls secret. */
export function keyPaths(kind: Kind, values: Attributes): Path[] {
  const { resource } = declarationOf(layouts, kind, values);
  const paths: Path[] = [];
  mapSecrets(kind, resource, (secret, path) => {
    const steps = attributePath(layouts(kind), resource, path);
    paths.push(steps.map((step) => ('attribute' in step ? step.attribute : step.element)));
    return secret;
  });
  return paths;
}

/** Keys are secret whether or not the program says so. */
export function withSecretKeys(kind: Kind, properties: Properties): Properties {
  const keys = keyPaths(kind, properties.values).filter((path) => !isSecretAt(properties, path));
  return { ...properties, secrets: [...properties.secrets, ...keys] };
}

/** What was secret in the prior state is secret in what was read, even if it has moved within a list. */
export function withSecretsOf(prior: Properties, values: Attributes): Properties {
  const known = secretStrings(prior);
  const before = new Set(stringsIn(prior.values).map((found) => JSON.stringify(found)));
  const moved = stringsIn(values).filter((found) => known.has(found[0]) && !before.has(JSON.stringify(found)));
  return { values, secrets: [...prior.secrets, ...moved.map(([, path]) => path)] };
}

/** For text that goes to the terminal. */
export function masked(text: string, ...sources: readonly Properties[]): string {
  const secrets = sources.flatMap((source) => [...secretStrings(source)]).filter((secret) => secret !== '');
  return secrets
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);
}
