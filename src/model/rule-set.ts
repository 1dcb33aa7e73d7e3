import { z } from 'zod';
import { ruleLists } from './rules';
import { resourceName } from './scalars';
import { noted, object, optional, required } from './schema';
import { lists } from './site';

export const DEFAULT_PRIORITY = 100;

export const ruleSet = object('RuleSet', {
  site: required(noted(resourceName, { propType: 'SiteReference' }), 'The Site that the rules are added to.'),
  priority: optional(
    z.int(),
    "Sets run by ascending priority, then by name. The site's own rules are at 0.",
    String(DEFAULT_PRIORITY),
  ),
  lists,
  ...ruleLists,
});

export type RuleSet = z.infer<typeof ruleSet>;
