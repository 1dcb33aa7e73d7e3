import type { EdgeRequest } from '../request';

/** The headers that carry a trace's id, each with where the id stands in it: W3C Trace Context first, then Zipkin's B3. */
const CARRIERS: readonly (readonly [header: string, pattern: RegExp])[] = [
  ['traceparent', /^(?!ff)[\da-f]{2}-([\da-f]{32})-[\da-f]{16}-[\da-f]{2}(?:-|$)/],
  ['b3', /^((?:[\da-f]{16}){1,2})-[\da-f]{16}(?:-|$)/],
  ['x-b3-traceid', /^((?:[\da-f]{16}){1,2})$/],
];

/** The id of the trace that a request arrived in. The edge starts no trace of its own. An id of all zeros is invalid. */
export function traceIdOf(request: EdgeRequest): string | undefined {
  for (const [header, pattern] of CARRIERS) {
    const id = pattern.exec(request.header(header) ?? '')?.[1];
    if (id !== undefined && /[^0]/.test(id)) return id;
  }
  return undefined;
}
