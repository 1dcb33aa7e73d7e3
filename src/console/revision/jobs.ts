import type { Edit } from '../../control/store/state';
import type { EdgeSettings } from '../../edge/workers';
import type { Config } from '../../model/config';
import type { Behaviour, ResourceEdit } from '../browser/messages';

export type Job =
  | { readonly kind: 'edits'; readonly edits: readonly Edit[] }
  | {
      readonly kind: 'behaviour';
      readonly before: Config;
      readonly after: Config;
      readonly time: number;
      readonly settings: EdgeSettings;
    };

export interface Results {
  readonly edits: ResourceEdit[];
  readonly behaviour: Behaviour;
}
