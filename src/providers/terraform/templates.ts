import { isRecord } from '../../model/schema';
import { mapValues, UNKNOWN } from '../attributes/values';

// In Terraform's JSON syntax, every string and every key of a map is a template.

/** The template that stands for exactly this text. `more` says that an interpolation follows it. */
export function escapeTemplate(text: string, more = false): string {
  const escaped = text.replace(/([$%])\{/g, '$1$1{');
  return more ? escaped.replace(/\$+$/, (dollars) => `\${"${dollars}"}`) : escaped;
}

/** cdktf loses these keys, the first as it merges objects and the second as a comment, so they are computed. */
const COMPUTED_KEYS = ['__proto__', '//'];

export function computedKey(key: string): string | undefined {
  return COMPUTED_KEYS.includes(key) ? `\${"${key}"}` : undefined;
}

function textOf(template: string): string | typeof UNKNOWN {
  const key = COMPUTED_KEYS.find((candidate) => computedKey(candidate) === template);
  if (key) return key;
  return /(?<!\$)\$\{|(?<!%)%\{/.test(template) ? UNKNOWN : template.replace(/\$(\$\{)|%(%\{)/g, '$1$2');
}

/** The value that JSON stands for, with UNKNOWN wherever Terraform would have to compute it. */
export function evaluateTemplates(json: unknown): unknown {
  if (typeof json === 'string') return textOf(json);
  if (Array.isArray(json)) return json.map(evaluateTemplates);
  if (!isRecord(json)) return json;
  const entries = Object.entries(mapValues(json, evaluateTemplates)).map(([key, value]) => [textOf(key), value]);
  return entries.some(([key]) => key === UNKNOWN) ? UNKNOWN : Object.fromEntries(entries);
}
