import type { Kind } from '../../model/config';
import { decode } from '../attributes/decode';
import type { Attributes } from '../attributes/values';
import { kindOfType, layouts } from './names';
import { evaluateTemplates } from './templates';

export { isUnknown } from '../attributes/values';

const META_ARGUMENTS = ['//', 'count', 'depends_on', 'for_each', 'lifecycle', 'provider', 'provisioner', 'connection'];

/**
 * Reads a resource block of `cdk.tf.json`; undefined if it is another provider's. The value is still to be validated.
 * It and the key hold a mark that `isUnknown` tells wherever Terraform has something to compute.
 */
export function resourceFromTerraform(
  type: string,
  block: Attributes,
): { kind: Kind; key: unknown; value: Attributes } | undefined {
  const kind = kindOfType(type);
  if (!kind) return undefined;
  const written = Object.entries(block).filter(([name]) => !META_ARGUMENTS.includes(name));
  const { name, ...attributes } = evaluateTemplates(Object.fromEntries(written)) as Attributes;
  return { kind, key: name, value: decode(layouts(kind), attributes).resource };
}
