/** Whether a response has a body, if only an empty one. RFC 9112, section 6.3. */
export function responseHasBody(method: string, status: number): boolean {
  return status >= 200 && status !== 204 && status !== 304 && method !== 'HEAD';
}
