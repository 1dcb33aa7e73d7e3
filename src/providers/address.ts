import { ALL_KINDS, canonicalKey, KINDS, type Kind } from '../model/config';
import { formatPath, type Path, UserError } from '../model/problem';

export interface Address {
  readonly kind: Kind;
  readonly key: string;
}

/** `site/shop`: one text for both spellings of a key. */
export function idOf({ kind, key }: Address): string {
  return `${KINDS[kind].slug}/${canonicalKey(key)}`;
}

function parseId(id: string): Address {
  const [slug, ...key] = id.split('/');
  const kind = ALL_KINDS.find((candidate) => KINDS[candidate].slug === slug);
  if (kind && key.length > 0) return { kind, key: key.join('/') };
  const slugs = ALL_KINDS.map((known) => KINDS[known].slug).join(', ');
  throw new UserError(`'${id}' does not name a resource. Write KIND/NAME, where KIND is one of ${slugs}.`);
}

export function titleOf({ kind, key }: Address): string {
  return `${KINDS[kind].title} ${key}`;
}

/** The resource that a path from the top of a config leads into. */
export function addressOf([first, key]: Path): Address | undefined {
  const kind = ALL_KINDS.find((candidate) => candidate === first);
  return kind && typeof key === 'string' ? { kind, key } : undefined;
}

export function isAbout(path: Path, address: Address): boolean {
  const found = addressOf(path);
  return found !== undefined && idOf(found) === idOf(address);
}

/** `Site shop, hosts[0]` */
export function describePlace(path: Path): string {
  const address = addressOf(path);
  return address ? [titleOf(address), formatPath(path.slice(2))].filter(Boolean).join(', ') : formatPath(path);
}

/** The ids of the resources that a stack is to import, each of which it must declare. */
export function importedIds(imports: readonly string[], declared: readonly Address[]): Set<string> {
  const ids = new Set(imports.map((id) => idOf(parseId(id))));
  const known = new Set(declared.map(idOf));
  const missing = [...ids].find((id) => !known.has(id));
  if (missing)
    throw new UserError(`imports has ${missing}, which the stack lacks. Declare it, or take it off the list.`);
  return ids;
}
