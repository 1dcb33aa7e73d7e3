import { holdsPrivateKey } from '../pem';
import { type Path, type Problem, warningAt } from '../problem';
import { type Shape, shapeBelow } from '../shape';
import { holdsShape } from '../shape-search';

const KEY_INSIDE = {
  message: 'This holds a private key beside the certificates. It is not used here, and the edge keeps it secret.',
  remedy: 'Give the certificates alone, since other tools do not know that this field holds a secret.',
};

/** Spares the check a walk through thousands of rules that have no such field. */
const takesPem = holdsShape(({ pem }) => pem === true);

/** Warns of each field of certificates, at or below the value, that holds a private key too. */
export function keysInCertificates(value: unknown, shape: Shape | undefined, path: Path): Problem[] {
  if (!shape || !takesPem(shape)) return [];
  if (typeof value === 'string') return shape.pem && holdsPrivateKey(value) ? [warningAt(path, KEY_INSIDE)] : [];
  if (typeof value !== 'object' || value === null) return [];
  const entries: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return entries.flatMap(([step, inner]) => keysInCertificates(inner, shapeBelow(shape, step), [...path, step]));
}
