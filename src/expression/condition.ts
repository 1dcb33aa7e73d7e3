import { type AlibabaCondition, isAlibabaJson, parseAlibabaJson } from './alibaba';
import { type Condition, isValue, type Value } from './builder/value';
import type { Parsed } from './syntax/error';
import { type ParseOptions, parseConditionText } from './syntax/parse';
import { print } from './syntax/print';

/** A condition: text in the language, one made with `request`, or an Alibaba CDN condition as an object or as JSON. */
export type When = string | Condition | AlibabaCondition;

/** A value computed for each request: text in the language, or one made with `request`. */
export type Computed = string | Value;

/** Parses and type-checks. Text that starts with `{` is an Alibaba CDN condition. */
export function parseCondition(text: string, options: ParseOptions): Parsed {
  return isAlibabaJson(text) ? parseAlibabaJson(text) : parseConditionText(text, options);
}

/** Any form of a condition as text. An Alibaba condition with a fault stays JSON, for validation to report. */
export function conditionText(when: When): string {
  if (isValue(when)) return when.toString();
  const text = typeof when === 'string' ? when : JSON.stringify(when);
  const tree = isAlibabaJson(text) ? parseAlibabaJson(text).tree : undefined;
  return tree ? print(tree) : text;
}
