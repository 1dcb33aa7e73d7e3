import type { Construct } from 'constructs';
import type { ServiceProps } from './generated/props';
import { Resource } from './resource';

/** Endpoints that routes and origins can name, with their subsets. */
export class Service extends Resource<'services'> {
  constructor(scope: Construct, id: string, props: ServiceProps) {
    super(scope, id, 'services', props);
  }
}
