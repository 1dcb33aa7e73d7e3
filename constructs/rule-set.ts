import type { Construct } from 'constructs';
import type { RuleSetProps } from './generated/props';
import { RuleHolder } from './rule-holder';

/** Adds rules to a Site that another team or stack owns. */
export class RuleSet extends RuleHolder<'ruleSets'> {
  constructor(scope: Construct, id: string, props: RuleSetProps) {
    super(scope, id, 'ruleSets', props);
  }
}
