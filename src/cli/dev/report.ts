import type { Config } from '../../model/config';

/** What the process that runs an app sends back: each file as it is loaded, and then one result. */
export type Report = { readonly kind: 'file'; readonly file: string } | Result;

export type Result =
  | { readonly kind: 'config'; readonly config: Config; readonly warnings: readonly string[] }
  /** cdktf has synthesized into the folder that it was given. */
  | { readonly kind: 'stacks' }
  /** It loads Pulumi, and so must be run again with that mocked beforehand. */
  | { readonly kind: 'pulumi' }
  | { readonly kind: 'error'; readonly message: string };

export const WITH_PULUMI = '--pulumi';
