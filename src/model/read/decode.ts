import { isUtf8 } from 'node:buffer';
import { mistakeAt, type Source } from './source';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const REPLACEMENT = 0xfffd;

/** By YAML 1.2, section 5.2: a byte-order mark, or else the zero bytes of a first character that is ASCII. */
function encodingOf([a, b, c, d]: Buffer): Encoding {
  if (a === 0 && b === 0) return 'utf-32be';
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return 'utf-8';
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(code <= 0x10ffff ? code : REPLACEMENT);
  }
  return text.replace(/^\ufeff/, '');
}

/** Text with no byte-order mark and with `\n` for every line break. A legacy code page is refused, not guessed. */
export function decode(name: string, bytes: Buffer): Source {
  const encoding = encodingOf(bytes);
  const decoded = encoding.startsWith('utf-32')
    ? decodeUtf32(bytes, encoding === 'utf-32le')
    : new TextDecoder(encoding).decode(bytes);
  const source = {
    name,
    text: decoded.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length))),
  };
  const at = encoding === 'utf-8' && isUtf8(bytes) ? -1 : source.text.indexOf(String.fromCharCode(REPLACEMENT));
  if (at < 0) return source;
  throw mistakeAt(
    { source, at },
    {
      message: `This character is not valid ${encoding.toUpperCase()}, and the file does not say what its encoding is.`,
      remedy: 'Save the file as UTF-8.',
    },
  );
}
