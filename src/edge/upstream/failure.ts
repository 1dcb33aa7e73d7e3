import type { Fields } from '../../engine/fields';
import type { Failure } from '../exchange';
import type { Mishap } from './call';

export type Reason = Mishap | 'no-endpoint' | 'upload';

/** What the client gets for each, and Envoy's response flag. */
export const OUTCOMES: Readonly<Record<Reason, Omit<Failure, 'detail'> & { readonly flag: string }>> = {
  'no-endpoint': { status: 503, cause: 'no-endpoint', flag: 'UH' },
  connect: { status: 503, cause: 'connect', flag: 'UF' },
  stale: { status: 503, cause: 'reset', flag: 'UC' },
  reset: { status: 503, cause: 'reset', flag: 'UC' },
  refused: { status: 503, cause: 'reset', flag: 'UR' },
  upload: { status: 503, cause: 'reset', flag: 'DC' },
  protocol: { status: 502, cause: 'protocol', flag: 'UPE' },
  timeout: { status: 504, cause: 'timeout', flag: 'UT' },
};

/** What a parser lets through in a final response, and a proxy cannot pass on. */
export function responseFault(status: number, fields: Fields): string | undefined {
  if (status < 200) return `a final response with status ${status}`;
  const coding = fields.get('transfer-encoding');
  return coding !== undefined && /gzip|deflate|compress/i.test(coding) ? `the transfer coding ${coding}` : undefined;
}
