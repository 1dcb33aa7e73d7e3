import { percentEncode } from '../../engine/http/path';

// Keys hold a URL as it was sent, since an origin may tell its spellings apart. A purge must not depend on which spelling
// an operator has at hand, so both its target and the stored URL are compared with their escapes decoded.

const MAY_DIFFER = /[%+]|=[^&=]*=/;
const ESCAPE = /%([\da-f]{2})?/gi;
/** These mean something else when they are bare, so they stay escaped. */
const DELIMITERS_OF_PATH = '%/?';
const DELIMITERS_OF_QUERY = '%&=+';

function decoded(text: string, delimiters: string): string {
  return text.replace(ESCAPE, (_, hex: string | undefined) => {
    const byte = hex === undefined ? '%' : String.fromCharCode(Number.parseInt(hex, 16));
    return delimiters.includes(byte) ? percentEncode(byte) : byte;
  });
}

/** In a query, `+` is a space, and only a parameter's first `=` is a delimiter. */
function plainParameter(parameter: string): string {
  const valueAt = parameter.indexOf('=') + 1;
  const escaped = parameter.slice(0, valueAt) + parameter.slice(valueAt).replaceAll('=', '%3D');
  return decoded(escaped.replaceAll('+', ' '), DELIMITERS_OF_QUERY);
}

/** One text for all the spellings of an authority, path and query. It is for comparing, and is not a URL. */
export function plainSpelling(resource: string): string {
  if (!MAY_DIFFER.test(resource)) return resource;
  const mark = resource.includes('?') ? resource.indexOf('?') : resource.length;
  const query = resource.slice(mark).split('&').map(plainParameter).join('&');
  return decoded(resource.slice(0, mark), DELIMITERS_OF_PATH) + query;
}

/** The same for the start of a URL. An escape that it cuts short is left out, since it could stand for many bytes. */
export function plainPrefix(prefix: string): string {
  return plainSpelling(prefix.replace(/%[\da-f]?$/i, ''));
}
