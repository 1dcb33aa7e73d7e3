import type { Construct } from 'constructs';
import type { StatusCodeTtlProps } from './generated/props';
import { Rule } from './rule';

/** Caches responses by their status. Extension rules win, then directory rules, then the rest. */
export class StatusCodeTtl extends Rule {
  constructor(scope: Construct, id: string, props: StatusCodeTtlProps) {
    super(scope, id, 'statusCodeTtls', props);
  }
}
