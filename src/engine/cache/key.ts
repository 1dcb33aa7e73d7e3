import { compileRegex, deviceOf, expand, type Facts, languageOf } from '../../expression';
import { type CacheKey as KeySpec, withoutLuaClasses } from '../../model/rules/cache-key';
import { editQuery } from '../http/query';
import type { EdgeRequest } from '../request';

export interface KeyPart {
  /** Where it comes from, such as `header accept` or `device`. */
  readonly name: string;
  readonly text: string;
}

export interface CacheKey {
  readonly scheme: 'http' | 'https';
  /** Authority, path and query, after the key's own rewrites. */
  readonly resource: string;
  readonly parts: readonly KeyPart[];
}

/** A rule's `key`, compiled. */
export interface KeyRecipe {
  readonly spec: KeySpec;
  /** There if different URLs can have one resource, and equal for recipes that fold them alike. */
  readonly folding: string | undefined;
  readonly foldsPaths: boolean;
  readonly deceptionDefense: boolean;
  resource(authority: string, path: string, search: string): string;
  parts(request: Facts): readonly KeyPart[];
}

type Read = (request: Facts) => string | undefined;
type Reader = readonly [name: string, read: Read];
type Variable = NonNullable<KeySpec['variables']>[number];

const NO_PARTS: readonly KeyPart[] = [];

function header(name: string): Read {
  const lower = name.toLowerCase();
  return (request) => request.header(lower);
}

function joined(values: readonly string[], separator: string): string | undefined {
  return values.length === 0 ? undefined : values.join(separator);
}

function cookie(name: string): Read {
  return (request) => joined(request.cookies(name), ';');
}

function mapped(read: Read, change: (value: string) => string | undefined): Read {
  return (request) => {
    const value = read(request);
    return value === undefined ? undefined : change(value);
  };
}

function namedReaders(kind: string, source: (name: string) => Read, spec: KeySpec['headers'] = {}): Reader[] {
  const { include = [], presence = [] } = spec;
  return [
    ...include.map((name): Reader => [`${kind} ${name}`, mapped(source(name), (value) => `${name}:${value}`)]),
    ...presence.map((name): Reader => [`${kind} ${name} present`, mapped(source(name), () => name)]),
  ];
}

function sourceOf({ source, field }: Variable): Read {
  if (source === 'header') return header(field ?? '');
  if (source === 'cookie') return cookie(field ?? '');
  if (source === 'query' && field !== undefined) return (request) => joined(request.args(field), '&');
  return (request) => request[source];
}

function variableReader(variable: Variable): Reader {
  const { name, match, value = '$0' } = variable;
  const regex = match === undefined ? undefined : compileRegex(withoutLuaClasses(match));
  const compute = (text: string): string | undefined => {
    const groups = regex ? regex.exec(text) : [text];
    return groups && expand(value, groups);
  };
  return [`variable ${name}`, mapped(sourceOf(variable), compute)];
}

function readersOf(spec: KeySpec): Reader[] {
  const readers = [...namedReaders('header', header, spec.headers), ...namedReaders('cookie', cookie, spec.cookies)];
  for (const name of spec.headerValues ?? []) {
    readers.push([`header ${name} value`, mapped(header(name), (value) => value.replaceAll(' ', ''))]);
  }
  if (spec.device) readers.push(['device', deviceOf]);
  if (spec.country) readers.push(['country', (request) => request.locate(request.client).country]);
  if (spec.language) readers.push(['language', mapped(languageOf, (tag) => `Accept-Language:${tag}`)]);
  return [...readers, ...(spec.variables ?? []).map(variableReader)];
}

function pathRewriter(rules: KeySpec['path'] = []): (path: string) => string {
  const compiled = rules.map(({ match, replace }) => ({ regex: compileRegex(match), replace }));
  return (path) => {
    for (const { regex, replace } of compiled) {
      if (!regex.test(path)) continue;
      const rewritten = regex.replaceFirst(path, replace);
      // Without its slash, the path would run into the host and could spell another one.
      return rewritten.startsWith('/') ? rewritten : `/${rewritten}`;
    }
    return path;
  };
}

export function searchRewriter(spec: KeySpec['query']): (search: string) => string {
  if (!spec) return (search) => search;
  const { ignore, include, exclude, ...edits } = spec;
  const edit = editQuery({ ...edits, dropAll: ignore, keepOnly: include, drop: exclude });
  return (search) => {
    const query = edit(search.slice(1));
    return query && `?${query}`;
  };
}

export function compileKey(spec: KeySpec): KeyRecipe {
  const rewritePath = pathRewriter(spec.path);
  const rewriteSearch = searchRewriter(spec.query);
  const readers = readersOf(spec);
  return {
    spec,
    folding: (spec.path ?? spec.query) && JSON.stringify([spec.path, spec.query]),
    foldsPaths: spec.path !== undefined,
    deceptionDefense: spec.deceptionDefense ?? false,
    resource: (authority, path, search) => authority + rewritePath(path) + rewriteSearch(search),
    parts(request: Facts): readonly KeyPart[] {
      if (readers.length === 0) return NO_PARTS;
      const parts: KeyPart[] = [];
      for (const [name, read] of readers) {
        const text = read(request);
        if (text !== undefined) parts.push({ name, text });
      }
      return parts;
    },
  };
}

export const DEFAULT_KEY = compileKey({});

export function keyOf(recipe: KeyRecipe, request: EdgeRequest): CacheKey {
  const resource = recipe.resource(request.authority, request.path, request.search);
  return { scheme: request.scheme, resource, parts: recipe.parts(request) };
}

/** The key as Alibaba Cloud shows it: the URL and the parts, with nothing between them. */
export function keyText({ scheme, resource, parts }: CacheKey): string {
  return `${scheme}://${resource}${parts.map(({ text }) => text).join('')}`;
}
