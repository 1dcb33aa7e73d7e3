import { applied, type RuleTraits } from './traits';

/** It has no `answers`, since diff signs its samples rather than steer them past a signing. */
export const signingTraits: RuleTraits<'urlSignings'> = {
  noun: 'URL signing',
  stage: 'arrival',
  firstMatchOnly: true,
  effect: ({ spec }, { answer }) =>
    applied(
      answer?.reason === 'bad-signature'
        ? `denies it: the ${spec.type} signature is missing, wrong or expired`
        : `accepts the ${spec.type} signature`,
    ),
  bearsOn: (aspect) => aspect === 'response' || aspect === 'origin-url' || aspect === 'cache-key',
};
