import type { Construct } from 'constructs';
import type { CacheRuleProps } from './generated/props';
import { Rule } from './rule';

/** Says what is cached, for how long and under which key. For each prop, the first match that sets it wins. */
export class CacheRule extends Rule {
  constructor(scope: Construct, id: string, props: CacheRuleProps) {
    super(scope, id, 'cacheRules', props);
  }
}
