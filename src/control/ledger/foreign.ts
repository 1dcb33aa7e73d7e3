import { isDeepStrictEqual } from 'node:util';
import { ConfigError, isError } from '../../model/problem';
import { validateResource } from '../../model/validate';
import type { State } from '../store/state';

/** Another node may run a newer release, and what this one does not understand it must not serve as if it did. */
export function checkForeignWrites(known: State, latest: State): void {
  const errors = [...latest.entries]
    .filter(([id, { resource }]) => !isDeepStrictEqual(resource, known.entries.get(id)?.resource))
    .flatMap(([, { kind, key, resource }]) => validateResource(kind, key, resource).filter(isError));
  if (errors.length > 0) throw new ConfigError(errors);
}
