import type { Pace } from '../../engine/rules/throttle';
import { formatSize } from '../../model/units';
import type { Outcome } from '../simulation/outcome';
import { applied, type RuleTraits } from './traits';

export function paceOf({ bodyFilters }: Outcome): Pace | undefined {
  return bodyFilters.find((filter) => filter.kind === 'throttle');
}

function inWords(pace: Pace | undefined): string | undefined {
  return (
    pace && `${formatSize(pace.bytesPerSecond)}/s${pace.afterBytes ? ` after ${formatSize(pace.afterBytes)}` : ''}`
  );
}

export const throttleTraits: RuleTraits<'throttleRules'> = {
  noun: 'throttle rule',
  stage: 'response',
  firstMatchOnly: true,
  effect: (_, outcome) => applied(`limits it to ${formatSize(paceOf(outcome)?.bytesPerSecond ?? 0)} a second`),
  aspects: (outcome) => ({ throttle: inWords(paceOf(outcome)) }),
  bearsOn: (aspect) => aspect === 'throttle',
};
