import type { Construct } from 'constructs';
import type { ThrottleRuleProps } from './generated/props';
import { Rule } from './rule';

/** Limits the speed of each response. The first match applies. */
export class ThrottleRule extends Rule {
  constructor(scope: Construct, id: string, props: ThrottleRuleProps) {
    super(scope, id, 'throttleRules', props);
  }
}
