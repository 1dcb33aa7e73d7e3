import type { Fields } from './fields';

export const SET_COOKIE = 'set-cookie';

/**
 * Computes the lines that an edit of Set-Cookie writes. Cookies cannot be joined with commas as other headers can (RFC 9110,
 * 5.3), so `compute` runs once for each line, while `fields` has that line alone. It is given the line, or undefined if
 * there is none. Results that are all the same, as when the value does not read Set-Cookie, count as one, and empty ones are
 * dropped. Afterwards `fields` has all its cookies again.
 */
export function computePerCookie(fields: Fields, compute: (line: string | undefined) => string | undefined): string[] {
  const lines = fields.all(SET_COOKIE);
  if (lines.length < 2) return [compute(lines[0])].flatMap((value) => value || []);
  const values = lines.map((line) => {
    fields.set('Set-Cookie', line, SET_COOKIE);
    return compute(line);
  });
  fields.remove(SET_COOKIE);
  for (const line of lines) fields.add('Set-Cookie', line);
  const distinct = values.every((value) => value === values[0]) ? values.slice(0, 1) : values;
  return distinct.flatMap((value) => value || []);
}
