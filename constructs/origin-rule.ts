import type { Construct } from 'constructs';
import type { OriginRuleProps } from './generated/props';
import { Rule } from './rule';

/** Sends some requests to another origin than the site's. The first match applies. */
export class OriginRule extends Rule {
  constructor(scope: Construct, id: string, props: OriginRuleProps) {
    super(scope, id, 'originRules', props);
  }
}
