import type { RedirectRule } from '../../model/rules/redirect-rule';
import { answer } from '../answer';
import { toWire } from '../fields';
import type { Answer } from '../message';
import { percentEncode } from '../path';
import type { EdgeRequest } from '../request';
import type { Compute, RuleContext } from '../rule-list';

function withQuery(location: string, query: string): string {
  const hash = location.includes('#') ? location.indexOf('#') : location.length;
  const base = location.slice(0, hash);
  // An expression built on the request's URI has the query already.
  if (query === '' || base.endsWith(`?${query}`)) return location;
  return `${base}${base.includes('?') ? '&' : '?'}${query}${location.slice(hash)}`;
}

/** Gives nothing when the expression has no value for this request, which then goes on. */
export type RedirectAction = (request: EdgeRequest) => Answer | undefined;

export function prepareRedirect(rule: RedirectRule, context: RuleContext): RedirectAction {
  const { expression, status = 302, keepQuery = true } = rule;
  const to = toWire(rule.to ?? '');
  const locationOf: Compute = expression === undefined ? () => to : context.value(expression);
  return (request) => {
    let location = locationOf(request);
    if (!location) return undefined;
    // A path computed from `/old//evil.example` must not turn into a URL of another host.
    if (expression !== undefined) location = location.replace(/^[/\\]{2,}/, '/');
    const redirect = answer('redirect', status);
    const complete = keepQuery ? withQuery(location, request.query) : location;
    redirect.fields.add('Location', complete.replace(/[^!-~]/g, percentEncode));
    return redirect;
  };
}
