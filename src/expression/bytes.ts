/**
 * What a request holds is bytes, which Node hands over as a string of one character each. What a user writes is
 * Unicode. These functions go between the two.
 */

const BEYOND_ASCII = /[\u0080-\uffff]/;
const ESCAPE = /%[\da-f]{2}/gi;
const ESCAPE_BEYOND_ASCII = /%[89a-f][\da-f]/gi;

export function isAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

export function utf8Bytes(text: string): string {
  return isAscii(text) ? text : Buffer.from(text).toString('latin1');
}

function escapedByte(sequence: string): string {
  return String.fromCharCode(Number.parseInt(sequence.slice(1), 16));
}

/** Bytes read as UTF-8, whether those beyond ASCII came as they are or percent-encoded. */
export function unicodeText(bytes: string): string {
  const raw = bytes.includes('%') ? bytes.replace(ESCAPE_BEYOND_ASCII, escapedByte) : bytes;
  return isAscii(raw) ? raw : Buffer.from(raw, 'latin1').toString();
}

/** Decodes once, as a form is decoded: `+` is a space. A broken escape stays as it is. */
export function urlDecode(bytes: string): string {
  return bytes.replaceAll('+', ' ').replace(ESCAPE, escapedByte);
}

// The built-in case mappings would take the bytes of a UTF-8 sequence for Latin-1 letters, and break it.
export function lowerAscii(bytes: string): string {
  return isAscii(bytes) ? bytes.toLowerCase() : bytes.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function upperAscii(bytes: string): string {
  return isAscii(bytes) ? bytes.toUpperCase() : bytes.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

/** Takes off spaces and tabs. `trim` would take 0xA0 too, which is the last byte of `à`. */
export function trimBlanks(bytes: string): string {
  let start = 0;
  let end = bytes.length;
  while (start < end && isBlank(bytes[start])) start++;
  while (start < end && isBlank(bytes[end - 1])) end--;
  return bytes.slice(start, end);
}

const DECIMAL = /^-?\d+(?:\.\d+)?$/;

export function decimalNumber(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}
