import { parseAddressRange } from '../address';
import type { Member, Type } from '../tree';
import { excerpt, refuse } from './error';
import type { Token } from './scanner';

const ESCAPE = /\\(?:(["'\\])|x([0-7][\da-fA-F]))/g;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const NUMBER_RANGE = /^(-?\d+)\.\.(-?\d+)$/;
const NAME = /^[a-z_][\w.-]*$/i;

export function isString(token: Token): boolean {
  return token.kind === 'quoted' || token.kind === 'raw';
}

export function isName(token: Token): boolean {
  return token.kind === 'word' && NAME.test(token.text);
}

/** A backslash that starts no escape stays, so `"\.png"` and `"\*"` reach a pattern as they were meant. */
export function stringOf({ kind, text }: Token): string {
  if (kind === 'raw' || !text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, plain: string | undefined, hex: string) => {
    return plain ?? String.fromCharCode(Number.parseInt(hex, 16));
  });
}

function numberOf(text: string, column: number): number {
  const value = Number(text);
  if (!Number.isSafeInteger(Math.trunc(value)) || /\.\d{7}/.test(text)) {
    refuse(column, 'This number has too many digits.', 'Use up to 15 digits and 6 decimals, or compare it as text.');
  }
  return value === 0 ? 0 : value;
}

/**
 * The string, number, address or range that a token spells, if it is not a name or a symbol. A set of addresses may
 * hold them in quotes: that is how the builder writes one which is not known until deployment.
 */
export function memberOf(token: Token, setOf?: Type): Member | undefined {
  if (isString(token)) {
    const value = stringOf(token);
    return { kind: setOf === 'address' && parseAddressRange(value) ? 'address' : 'string', value };
  }
  if (token.kind !== 'word' || isName(token)) return undefined;
  const { text, column } = token;
  if (NUMBER.test(text)) return { kind: 'number', value: numberOf(text, column) };
  const [, low, high] = NUMBER_RANGE.exec(text) ?? [];
  if (low && high) {
    const range = { kind: 'range', from: numberOf(low, column), to: numberOf(high, column) } as const;
    return range.from <= range.to ? range : refuse(column, 'This range runs backwards.', `Write ${high}..${low}.`);
  }
  if (parseAddressRange(text)) return { kind: 'address', value: text };
  return refuse(
    column,
    `${excerpt(text)} is not a number, an address or a CIDR.`,
    'Write an address as 192.0.2.7, 192.0.2.0/24 or 2001:db8::/32, and put text in quotes.',
  );
}
