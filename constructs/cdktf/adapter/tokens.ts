import type { Shape } from '../../../src/model/shape';
import type { Quoting } from '../../../src/providers/attributes/encode';
import { computedKey, escapeTemplate } from '../../../src/providers/terraform/templates';
import type { Toolkit } from './toolkit';

/** A string's token, or what may be a number's as JavaScript prints it. */
const TOKEN = /\$\{TfToken\[[\w:.-]+\]\}|-\d(?:\.\d+)?e\+\d{3}/g;

/** The strings of an expression that have ended, and the opening of the one that has not. */
const STRINGS = /r(#*)".*?"\1|r#*".*|(["'])(?:\\.|(?!\2)[^\\])*\2|(["']).*/gs;

function tokensIn({ Token }: Toolkit, text: string): RegExpMatchArray[] {
  return [...text.matchAll(TOKEN)].filter(([found]) =>
    Token.isUnresolved(found.startsWith('$') ? found : Number(found)),
  );
}

/** Whether a value is, or has in its text, something that Terraform fills in. */
export function isToken(toolkit: Toolkit, value: unknown): boolean {
  if (typeof value === 'string' && tokensIn(toolkit, value).length > 0) return true;
  const isScalar = typeof value === 'string' || typeof value === 'number';
  return toolkit.Token.isUnresolved(value) || (isScalar && toolkit.Token.isUnresolved([value]));
}

/** What to replace in a value so that it cannot end the string of an expression that is open after `before`. */
function escapesAfter(before: string): [from: string, to: string][] {
  const last = [...before.matchAll(STRINGS)].at(-1);
  const quote = last?.[3];
  if (!quote) return [];
  const isRegex = /(matches|~)\s*$/i.test(before.slice(0, last.index));
  if (isRegex) return [[quote, `\\x${quote.charCodeAt(0).toString(16)}`]];
  return [
    ['\\', '\\\\'],
    [quote, `\\${quote}`],
  ];
}

function withEscapes(template: string, escapes: readonly [string, string][]): string {
  if (escapes.length === 0) return template;
  if (!template.includes('${')) return escapes.reduce((text, [from, to]) => text.replaceAll(from, to), template);
  const call = escapes.reduce(
    (inner, [from, to]) => `replace(${inner}, ${JSON.stringify(from)}, ${JSON.stringify(to)})`,
    `"${template}"`,
  );
  return `\${${call}}`;
}

/**
 * The template in which tokens are interpolated and all else is literal. It resolves them itself, since cdktf takes a
 * literal `${` for the start of an expression.
 */
export function templateOf(toolkit: Toolkit, text: string, isExpression = false): string {
  const tokens = tokensIn(toolkit, text);
  if (tokens.length === 0) return escapeTemplate(text);
  if (tokens[0]?.[0] === text) return text;
  return toolkit.Lazy.stringValue({
    produce(context) {
      let template = '';
      let end = 0;
      for (const { 0: token, index = 0 } of tokens) {
        const escapes = isExpression ? escapesAfter(text.slice(0, index)) : [];
        template += escapeTemplate(text.slice(end, index), true) + withEscapes(String(context.resolve(token)), escapes);
        end = index + token.length;
      }
      return template + escapeTemplate(text.slice(end));
    },
  });
}

export function quotingOf(toolkit: Toolkit): Quoting {
  return {
    isOpaque: (value) => toolkit.Token.isUnresolved(value),
    scalar: (value: unknown, { format }: Shape) =>
      typeof value === 'string' ? templateOf(toolkit, value, format === 'condition' || format === 'expression') : value,
    key: (key) => computedKey(key) ?? templateOf(toolkit, key),
  };
}
