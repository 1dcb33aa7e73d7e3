import type { Construct } from 'constructs';
import type { ResponseHeaderRuleProps } from './generated/props';
import { Rule } from './rule';

/** Edits the headers that the client gets, on hits too. All matches apply, so the later one wins. */
export class ResponseHeaderRule extends Rule {
  constructor(scope: Construct, id: string, props: ResponseHeaderRuleProps) {
    super(scope, id, 'responseHeaderRules', props);
  }
}
