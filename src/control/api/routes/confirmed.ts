import type { Written } from '../../ledger';
import type { ApplyResult, WriteOptions } from '../../messages';
import type { Context } from '../route';

/** A write that changed nothing waits for the fleet too, so that repeating one tells whether a node still lags. */
export async function confirmed({ fleet }: Context, written: Written, { dryRun }: WriteOptions): Promise<ApplyResult> {
  return { ...written, lagging: dryRun ? [] : await fleet.confirm(written.revision) };
}
