import type { Construct } from 'constructs';
import type { RequestHeaderRuleProps } from './generated/props';
import { Rule } from './rule';

/** Edits the headers that the origin gets. All matches apply, so the later one wins. */
export class RequestHeaderRule extends Rule {
  constructor(scope: Construct, id: string, props: RequestHeaderRuleProps) {
    super(scope, id, 'requestHeaderRules', props);
  }
}
