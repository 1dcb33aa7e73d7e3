import { utf8Bytes } from '../../expression';
import { allowedOriginsOf, allowsEveryOrigin, type CorsPolicy } from '../../model/routing/cors-policy';
import { compileStringMatch } from '../../model/routing/string-match';
import { milliseconds } from '../../model/units';
import { answer } from '../answer';
import { type Fields, varyOn } from '../http/fields';
import type { Answer } from '../http/message';
import type { EdgeRequest } from '../request';

export interface Cors {
  /** The answer to a preflight, if the request is one and the edge is the one to answer it. */
  preflight(request: EdgeRequest): Answer | undefined;
  /** Edits any response of the route, but for an answer that `preflight` made. */
  grant(request: EdgeRequest, fields: Fields): void;
}

function setIfAny(fields: Fields, name: string, value: string | undefined): void {
  if (value) fields.set(name, value);
}

export function compileCors(policy: CorsPolicy): Cors {
  const tests = allowedOriginsOf(policy).map((match) => compileStringMatch(match));
  const allowsAll = allowsEveryOrigin(policy);
  const [methods, headers, exposed] = [policy.allowMethods, policy.allowHeaders, policy.exposeHeaders].map(
    (names = []) => utf8Bytes(names.join(',')),
  );
  const maxAge = policy.maxAge === undefined ? undefined : String(Math.round(milliseconds(policy.maxAge) / 1000));

  /** Names the request's origin in the response, if it is allowed. */
  function allow(request: EdgeRequest, fields: Fields): boolean {
    varyOn(fields, 'Origin');
    const [origin, second] = request.headerLines('origin');
    if (!origin || second !== undefined || !(allowsAll || tests.some((test) => test(origin)))) return false;
    fields.set('Access-Control-Allow-Origin', origin);
    if (policy.allowCredentials) fields.set('Access-Control-Allow-Credentials', 'true');
    if (policy.allowCredentials === false) fields.remove('access-control-allow-credentials');
    return true;
  }

  return {
    preflight(request) {
      if (request.method !== 'OPTIONS') return undefined;
      const method = request.header('access-control-request-method');
      if (!method || !request.header('origin')) return undefined;
      const own = answer('preflight', 204);
      const { fields } = own;
      if (!allow(request, fields)) return policy.unmatchedPreflights === 'IGNORE' ? own : undefined;
      // With credentials a browser takes `*` for a name, so what it asked for is echoed instead.
      const asked = request.header('access-control-request-headers');
      setIfAny(fields, 'Access-Control-Allow-Methods', methods === '*' ? method : methods);
      setIfAny(fields, 'Access-Control-Allow-Headers', headers === '*' ? asked : headers);
      setIfAny(fields, 'Access-Control-Max-Age', maxAge);
      return own;
    },
    grant(request, fields) {
      if (!allow(request, fields)) return;
      setIfAny(fields, 'Access-Control-Allow-Methods', methods);
      setIfAny(fields, 'Access-Control-Expose-Headers', exposed);
    },
  };
}
