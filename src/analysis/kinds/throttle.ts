import { formatSize } from '../../model/units';
import { applied, type RuleTraits } from './traits';

export const throttleTraits: RuleTraits<'throttleRules'> = {
  noun: 'throttle rule',
  stage: 'response',
  firstMatchOnly: true,
  effect: (_, { pace }) => applied(`limits it to ${formatSize(pace?.bytesPerSecond ?? 0)} a second`),
  bearsOn: (aspect) => aspect === 'throttle',
};
