import { editQuery } from '../../engine/http/query';
import type { CacheKey } from '../../model/rules/cache-key';
import type { Input } from './inputs';

/** Whether two requests that differ in an input are certain to have different cache keys. */
export type KeyHolds = (input: Input) => boolean;

function lowered(names: readonly string[]): Set<string> {
  return new Set(names.map((name) => name.toLowerCase()));
}

export function keyContents(key: CacheKey): KeyHolds {
  // A variable with a `match` keeps only a part of what it reads, and an edit may depend on the rest.
  const variables = (key.variables ?? []).filter(
    ({ match, value = '$0' }) => (match === undefined || /^\^?\.[*+]\$?$/.test(match)) && /\$\{?0/.test(value),
  );
  const named = (source: string): string[] => variables.flatMap((one) => (one.source === source && one.field) || []);
  const hasWhole = (source: string): boolean =>
    variables.some((one) => one.field === undefined && (one.source === source || one.source === 'uri'));

  const headers = lowered([...(key.headers?.include ?? []), ...(key.headerValues ?? []), ...named('header')]);
  const presentHeaders = lowered(key.headers?.presence ?? []);
  const cookies = new Set([...(key.cookies?.include ?? []), ...named('cookie')]);
  const { ignore, include, exclude, add, modify } = key.query ?? {};
  const hasQuery = hasWhole('query') || !(ignore || include || exclude?.length || add || modify);

  function hasParameter({ name, presenceOnly }: Input): boolean {
    if (hasQuery || named('query').includes(name)) return true;
    const keyed = editQuery({ dropAll: ignore, keepOnly: include, drop: exclude, add, modify });
    const pair = (value: string): string => new URLSearchParams([[name, value]]).toString();
    return keyed(pair('a')) !== keyed(presenceOnly ? '' : pair('b'));
  }

  return (input) => {
    const { name, presenceOnly = false } = input;
    switch (input.kind) {
      case 'header':
        return headers.has(name) || (presenceOnly && presentHeaders.has(name));
      case 'cookie':
        return cookies.has(name) || headers.has('cookie') || (presenceOnly && !!key.cookies?.presence?.includes(name));
      case 'parameter':
        return hasParameter(input);
      case 'path':
        return !key.path?.length || hasWhole('path');
      case 'query':
        return hasQuery;
      case 'device':
        return key.device === true || headers.has('user-agent');
      case 'language':
        return key.language === true || headers.has('accept-language');
      case 'country':
        return key.country === true;
      case 'other':
        return false;
    }
  };
}

/** How a message names an input, and the `key` that would hold it, if one can. */
export function describeInput({ kind, name }: Input): { readonly noun: string; readonly key?: string } {
  const quoted = JSON.stringify(name);
  switch (kind) {
    case 'header':
      return { noun: `the header ${name}`, key: `headers: { include: [${quoted}] }` };
    case 'cookie':
      return { noun: `the cookie ${name}`, key: `cookies: { include: [${quoted}] }` };
    case 'parameter':
      return {
        noun: `the query parameter ${name}`,
        key: `variables: [{ name: ${quoted}, source: "query", field: ${quoted} }]`,
      };
    case 'path':
    case 'query':
      return { noun: `the whole ${kind}`, key: `variables: [{ name: "${kind}", source: "${kind}" }]` };
    case 'other':
      return { noun: name };
    default:
      return { noun: `the ${kind}`, key: `${kind}: true` };
  }
}
