import { BARE_ENVIRONMENT, Fields } from '../../src/engine';
import { Senders } from '../../src/engine/http/client-address';
import { parseTarget } from '../../src/engine/http/target';
import { EdgeRequest } from '../../src/engine/request';
import {
  compileCondition,
  compileValue,
  conditionText,
  type Lists,
  type Location,
  parseCondition,
  parseValue,
} from '../../src/expression';

export interface Given {
  url?: string;
  method?: string;
  version?: string;
  headers?: Record<string, string | string[]>;
  ip?: string;
  time?: string;
  location?: Location;
  lists?: Lists;
}

/** Text as Node hands it over when it arrives as UTF-8. */
export const wire = (text: string) => Buffer.from(text).toString('latin1');

export function factsOf(given: Given = {}) {
  const { url = '/', method = 'GET', version = 'HTTP/1.1', ip = '192.0.2.1', time = '2024-01-15T12:00Z' } = given;
  const secure = url.startsWith('https:');
  const connection = { remoteAddress: ip, remotePort: 50_000, localAddress: '127.0.0.1', localPort: 8080, secure };
  const head = {
    method,
    target: url,
    version,
    fields: Fields.from({ host: 'example.com', ...given.headers }),
    connection,
  };
  const geography = { ...BARE_ENVIRONMENT.geography, locate: () => given.location ?? {} };
  return new EdgeRequest(
    head,
    parseTarget(head),
    Date.parse(time),
    { ...BARE_ENVIRONMENT, geography },
    new Senders([]),
  );
}

export function treeOf(when, parse = parseCondition) {
  const { tree, error } = parse(conditionText(when), { phase: 'response' });
  if (error) throw new Error(`Column ${error.column}: ${error.message} ${error.remedy}`);
  return tree;
}

export const holds = (when, given: Given = {}) => compileCondition(treeOf(when), given.lists ?? {})(factsOf(given));
export const computed = (text, given: Given = {}) => compileValue(treeOf(text, parseValue), {})(factsOf(given));
