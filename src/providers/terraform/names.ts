import { ALL_KINDS, KINDS, type Kind } from '../../model/config';
import { layoutsOf } from '../attributes/layout';

/** No public registry can claim this address. */
export const PROVIDER_SOURCE = 'terraform.local/selvedge/selvedge';

/**
 * The version of the launcher, not of the package: Terraform locks what it has installed by version and checksum, and
 * an upgrade of the package must change neither.
 */
export const PROVIDER_VERSION = '1.0.0';

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

export const layouts = layoutsOf({ nameOf: snakeCase, unions: false });

export function typeNameOf(kind: Kind): string {
  return `selvedge_${KINDS[kind].slug.replaceAll('-', '_')}`;
}

export function kindOfType(typeName: string): Kind | undefined {
  return ALL_KINDS.find((kind) => typeNameOf(kind) === typeName);
}
