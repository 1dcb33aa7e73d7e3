import type { Kind } from '../model/config';
import { UserError } from '../model/problem';
import type { Attributes } from './attributes/values';

export type Tool = 'terraform' | 'pulumi';

/** Rewrites the attributes that one version wrote into those of the next. */
export type Upgrade = Readonly<Record<Tool, (kind: Kind, state: Attributes) => Attributes>>;

/**
 * The first takes state from version 1 to 2, and so on. Add one when an attribute is renamed, moved or retyped.
 * A new optional attribute needs none.
 */
const UPGRADES: readonly Upgrade[] = [];

export const STATE_VERSION = UPGRADES.length + 1;

export function upgradeState(
  tool: Tool,
  kind: Kind,
  state: Attributes,
  version: number,
  upgrades: readonly Upgrade[] = UPGRADES,
): Attributes {
  if (version > upgrades.length + 1) {
    throw new UserError(`This state has version ${version}, which a later Selvedge wrote. Upgrade the package.`);
  }
  return upgrades.slice(version - 1).reduce((older, upgrade) => upgrade[tool](kind, older), state);
}
