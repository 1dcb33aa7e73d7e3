import type { Construct } from 'constructs';
import type { SiteProps } from './generated/props';
import { RuleHolder } from './rule-holder';

/** Hosts, their origin and their cache. It is the scope of their rules. */
export class Site<Hosts extends SiteProps['hosts'] = SiteProps['hosts']> extends RuleHolder<'sites'> {
  /** As they were given, for a VirtualService or a DNS record to use. */
  readonly hosts: Hosts;

  constructor(scope: Construct, id: string, props: SiteProps & { readonly hosts: Hosts }) {
    super(scope, id, 'sites', props);
    this.hosts = props?.hosts;
  }
}
