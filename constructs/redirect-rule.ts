import type { Construct } from 'constructs';
import type { RedirectRuleProps } from './generated/props';
import { Rule } from './rule';

/** Answers with a redirect, without asking the origin. The first match applies. */
export class RedirectRule extends Rule {
  constructor(scope: Construct, id: string, props: RedirectRuleProps) {
    super(scope, id, 'redirectRules', props);
  }
}
