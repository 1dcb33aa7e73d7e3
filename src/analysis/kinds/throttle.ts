import type { Pace } from '../../engine/rules/throttle';
import { formatSize } from '../../model/units';
import type { Outcome } from '../simulation/outcome';
import { applied, type KindAspect, type RuleTraits } from './traits';

export function paceOf({ bodyFilters }: Outcome): Pace | undefined {
  return bodyFilters.find((filter) => filter.kind === 'throttle');
}

function inWords(pace: Pace | undefined): string | undefined {
  return (
    pace && `${formatSize(pace.bytesPerSecond)}/s${pace.afterBytes ? ` after ${formatSize(pace.afterBytes)}` : ''}`
  );
}

const PACE: KindAspect = { code: 'rule:throttle', label: 'throttle', describe: (outcome) => inWords(paceOf(outcome)) };

export const throttleTraits: RuleTraits<'throttleRules'> = {
  noun: 'throttle rule',
  stage: 'response',
  firstMatchOnly: true,
  effect: (_, outcome) => applied(`limits it to ${formatSize(paceOf(outcome)?.bytesPerSecond ?? 0)} a second`),
  aspects: [PACE],
  bearsOn: (aspect) => aspect === PACE.code,
};
