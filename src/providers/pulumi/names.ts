import { ALL_KINDS, KINDS, type Kind } from '../../model/config';
import { UserError } from '../../model/problem';
import { layoutsOf } from '../attributes/layout';

export const PLUGIN = 'pulumi-resource-selvedge';

export const layouts = layoutsOf({ nameOf: (field) => field, unions: true });

export function typeTokenOf(kind: Kind): string {
  return `selvedge:index:${KINDS[kind].title}`;
}

export function kindOfType(type: string): Kind | undefined {
  return ALL_KINDS.find((kind) => typeTokenOf(kind) === type);
}

/** A URN is `urn:pulumi:STACK::PROJECT::PARENT-TYPE$TYPE::NAME`. */
export function parseUrn(urn: string): { kind: Kind; owner: string } {
  const [head = '', project, types = ''] = urn.split('::');
  const type = types.split('$').at(-1) ?? '';
  const kind = kindOfType(type);
  if (!kind) throw new UserError(`There is no type ${type}. Use one of ${ALL_KINDS.map(typeTokenOf).join(', ')}.`);
  return { kind, owner: `pulumi:${project}/${head.slice('urn:pulumi:'.length)}` };
}

/** Pulumi's SDK loses the key `__proto__`, so it travels with a dot after it, as do the keys that it could be taken for. */
export function escapeKey(key: string): string {
  return /^__proto__\.*$/.test(key) ? `${key}.` : key;
}

export function unescapeKey(key: string): string {
  return /^__proto__\.+$/.test(key) ? key.slice(0, -1) : key;
}
