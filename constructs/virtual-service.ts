import type { Construct } from 'constructs';
import type { VirtualServiceProps } from './generated/props';
import { Resource } from './resource';

/** Routes requests as Istio's VirtualService does. Its props are that resource's `spec`. */
export class VirtualService extends Resource<'virtualServices'> {
  constructor(scope: Construct, id: string, props: VirtualServiceProps) {
    super(scope, id, 'virtualServices', props);
  }
}
