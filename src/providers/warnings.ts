import type { ResourceSummary } from '../control/client';
import { type Address, titleOf } from './address';
import type { Diagnostic } from './diagnostics';

// What a user should know about a step that has succeeded.

export function takenOver(live: ResourceSummary, consequence: string): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(live)} ${consequence}, since ${JSON.stringify(live.owner)} owns it now`,
  };
}

export function leftOver(address: Address, owner: string): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(address)} is on the edge already, and will be overwritten`,
    detail: `Its owner is ${JSON.stringify(owner)}, which is this stack, as after an apply that was cut short, or when the resource has a new address in the stack. If another stack has the same owner, give each its own with the provider's owner setting.`,
  };
}

export function waiting(address: Address, reasons: readonly Diagnostic[]): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(address)} goes live together with a later change of this stack`,
    detail: reasons.map(({ detail }) => detail).join('\n'),
  };
}

export function declaredAnew(address: Address): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(address)} stays on the edge, since it has been created anew`,
    detail: 'That is so when it has a new address in the stack. If no stack declares it, use `selvedge delete`.',
  };
}

export function unconfirmed(address: Address, lagging: readonly string[]): Diagnostic {
  return {
    severity: 'warning',
    summary: `${titleOf(address)} is stored, but not yet confirmed by ${lagging.join(', ')}`,
  };
}
