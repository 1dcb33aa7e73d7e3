import type { Construct } from 'constructs';
import type { GatewayProps } from './generated/props';
import { Resource } from './resource';

/** Opens ports on the edge for VirtualServices, as Istio's Gateway does. */
export class Gateway extends Resource<'gateways'> {
  constructor(scope: Construct, id: string, props: GatewayProps) {
    super(scope, id, 'gateways', props);
  }
}
