import { ALL_KINDS, canonicalKey, KINDS, type Kind } from '../model/config';
import { formatPath, type Path } from '../model/problem';

export interface Address {
  readonly kind: Kind;
  readonly key: string;
}

/** `site/shop`: one text for both spellings of a key. */
export function idOf({ kind, key }: Address): string {
  return `${KINDS[kind].slug}/${canonicalKey(key)}`;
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

/** Whether `KIND/NAME` names the resource, in either spelling of its key. */
export function isNamedBy(address: Address, id: string): boolean {
  const prefix = `${KINDS[address.kind].slug}/`;
  return id.startsWith(prefix) && canonicalKey(id.slice(prefix.length)) === canonicalKey(address.key);
}
