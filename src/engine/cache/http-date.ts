const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = String.raw`(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d|60)`;

/** IMF-fixdate, then the obsolete RFC 850 and asctime forms. A cache matches them without case (RFC 9111, 4.2). */
const FORMS = [
  String.raw`[a-z]{3}, (?<day>\d\d) (?<month>[a-z]{3}) (?<year>\d{4}) ${TIME} GMT`,
  String.raw`[a-z]{6,9}, (?<day>\d\d)-(?<month>[a-z]{3})-(?<year>\d\d) ${TIME} GMT`,
  String.raw`[a-z]{3} (?<month>[a-z]{3}) (?<day>[ \d]\d) ${TIME} (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}$`, 'i'));

/** A two-digit year is the latest that is at most 50 years ahead (RFC 9110, 5.6.7). */
function fullYear(digits: string, now: number): number {
  if (digits.length === 4) return Number(digits);
  const limit = new Date(now).getUTCFullYear() + 50;
  return limit - ((limit - Number(digits)) % 100);
}

/** Milliseconds since the epoch, or undefined for what is no HTTP date. */
export function parseHttpDate(text: string | undefined, now: number): number | undefined {
  if (text === undefined) return undefined;
  for (const form of FORMS) {
    const found = form.exec(text)?.groups;
    if (!found) continue;
    const month = MONTHS.indexOf(String(found.month).toLowerCase());
    const day = Number(found.day);
    const year = fullYear(String(found.year), now);
    if (month < 0 || new Date(Date.UTC(year, month, day)).getUTCDate() !== day) return undefined;
    return Date.UTC(year, month, day, Number(found.hour), Number(found.minute), Number(found.second));
  }
  return undefined;
}
