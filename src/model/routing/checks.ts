import type { Config } from '../config';
import type { Problem } from '../problem';
import { checkDelegation } from './delegation';

export function checkRouting(config: Config): Problem[] {
  return checkDelegation(config);
}
