import type { Kind } from '../../model/config';
import type { Attributes } from '../attributes/values';
import { type Declaration, declarationOf } from '../declaration';
import { STATE_VERSION, upgradeState } from '../state-versions';
import { layouts } from './names';
import { type Properties, toStruct } from './properties';
import type { Struct } from './protocol';
import { withSecretKeys } from './secrets';

/** Pulumi keeps names that start with two underscores for bookkeeping, and does not show them. */
export function visible(values: Attributes): Attributes {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !name.startsWith('__')));
}

/** A resource's outputs: its inputs, and what the provider records besides. */
export function stateOf(
  kind: Kind,
  { values, secrets }: Properties,
  { owner, instance }: Pick<Declaration, 'owner' | 'instance'>,
): Struct {
  const outputs = { ...values, owner, __instance: instance, __stateVersion: STATE_VERSION };
  return toStruct(withSecretKeys(kind, { values: outputs, secrets }));
}

/** The inputs that a state stands for and, unless it is empty, what it declares. */
export function readState(kind: Kind, { values, secrets }: Properties): { olds: Properties; prior?: Declaration } {
  const recorded = visible(upgradeState('pulumi', kind, values, Number(values.__stateVersion ?? STATE_VERSION)));
  const { owner: _, ...inputs } = recorded;
  const olds = { values: inputs, secrets };
  if (recorded.name === undefined) return { olds };
  return {
    olds,
    prior: { ...declarationOf(layouts, kind, recorded), instance: values.__instance as string | undefined },
  };
}
