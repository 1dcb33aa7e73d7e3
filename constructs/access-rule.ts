import type { Construct } from 'constructs';
import type { AccessRuleProps } from './generated/props';
import { Rule } from './rule';

/** Refuses requests by address, Referer or User-Agent. Every matching rule must let a request through. */
export class AccessRule extends Rule {
  constructor(scope: Construct, id: string, props: AccessRuleProps) {
    super(scope, id, 'accessRules', props);
  }
}
