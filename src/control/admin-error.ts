import { type Problem, UserError } from '../model/problem';
import type { ErrorCode } from './messages';

/** A refusal by the admin API or, with the code `unreachable`, the lack of any answer from it. */
export class AdminError extends UserError {
  override readonly name = 'AdminError';

  constructor(
    readonly code: ErrorCode | 'unreachable',
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}
