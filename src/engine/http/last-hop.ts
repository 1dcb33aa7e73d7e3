import { answer } from '../answer';
import { Fields } from './fields';
import type { Answer, RequestHead } from './message';
import { parseTarget } from './target';

// The requests that ask about the way to an origin, and so may end at the edge: RFC 9110, 7.6.2, 9.3.7 and 9.3.8.

const MOST_FORWARDS = 2 ** 31 - 1;
/** Any other header may be a secret, of the client's or of a load balancer's. */
const REFLECTED = /^(host|via|max-forwards)$/i;

/** How many more times a request may be passed on, if it says and its method heeds that. */
export function forwardsLeft({ method, fields }: RequestHead): number | undefined {
  if (method !== 'OPTIONS' && method !== 'TRACE') return undefined;
  const text = fields.get('max-forwards') ?? '';
  return /^\d+$/.test(text) ? Math.min(Number(text), MOST_FORWARDS + 1) : undefined;
}

/** `OPTIONS *`, which names no resource for a rule to match. */
export function isServerWide(head: RequestHead): boolean {
  return head.method === 'OPTIONS' && head.target === '*' && parseTarget({ ...head, target: '/' }) !== undefined;
}

export function lastHopAnswer({ method, target, version, fields }: RequestHead): Answer {
  if (method !== 'TRACE') return answer('last-hop', 200);
  const reflected = new Fields([...fields].filter(([name]) => REFLECTED.test(name)).flat());
  const body = Buffer.from(`${method} ${target} ${version}\r\n${reflected.text}\r\n`, 'latin1');
  return { ...answer('last-hop', 200), fields: new Fields(['Content-Type', 'message/http']), body };
}
