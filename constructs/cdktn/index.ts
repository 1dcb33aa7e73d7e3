import * as cdktn from 'cdktn';
import type { Construct } from 'constructs';
import { adapt, type SelvedgeProviderProps, settingsOf } from '../cdktf/adapter';
import * as l1 from './generated';

export type { SelvedgeProviderProps };
export { l1 };

/** Deploys every Selvedge construct of its stack to one edge. It may stand anywhere in the stack. */
export class SelvedgeProvider extends l1.provider.SelvedgeProvider {
  constructor(scope: Construct, id: string, props: SelvedgeProviderProps = {}) {
    super(scope, id, settingsOf(cdktn, scope, props));
    adapt(cdktn, l1, this, props);
  }
}
