import type { Construct } from 'constructs';
import type { UrlSigningProps } from './generated/props';
import { Rule } from './rule';

/** Asks for a signature in the URL, as `signUrl` makes it. The first match applies. */
export class UrlSigning extends Rule {
  constructor(scope: Construct, id: string, props: UrlSigningProps) {
    super(scope, id, 'urlSignings', props);
  }
}
