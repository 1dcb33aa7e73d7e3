import { isDeepStrictEqual } from 'node:util';
import { ConfigError, isError } from '../../model/problem';
import { validateResource } from '../../model/validate';
import type { State } from '../store/state';

const REMEDY = 'A newer release may have stored it: run that release, or replace the resource.';

/** What this release does not understand it must not serve as if it did, nor quote, since it may be a secret. */
export function checkForeignWrites(known: State['entries'], entries: State['entries']): void {
  const errors = [...entries]
    .filter(([id, { resource }]) => !isDeepStrictEqual(resource, known.get(id)?.resource))
    .flatMap(([, { kind, key, resource }]) => validateResource(kind, key, resource).filter(isError));
  if (errors.length > 0) throw new ConfigError(errors.map((error) => ({ ...error, value: undefined, remedy: REMEDY })));
}
