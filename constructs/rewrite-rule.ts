import type { Construct } from 'constructs';
import type { RewriteRuleProps } from './generated/props';
import { Rule } from './rule';

/** Changes the path or query that the origin gets, and not the cache key. The first match applies. */
export class RewriteRule extends Rule {
  constructor(scope: Construct, id: string, props: RewriteRuleProps) {
    super(scope, id, 'rewriteRules', props);
  }
}
