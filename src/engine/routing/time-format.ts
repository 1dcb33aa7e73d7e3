const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY_MS = 86_400_000;

type Conversion = (date: Date) => string;

function iso(start: number, end: number): Conversion {
  return (date) => date.toISOString().slice(start, end);
}

const day: Conversion = (date) => DAYS[date.getUTCDay()] as string;
const month: Conversion = (date) => MONTHS[date.getUTCMonth()] as string;
const shortMonth: Conversion = (date) => month(date).slice(0, 3);

const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  a: (date) => day(date).slice(0, 3),
  A: day,
  b: shortMonth,
  B: month,
  C: iso(0, 2),
  d: iso(8, 10),
  D: (date) => formatTime('%m/%d/%y', date.getTime()),
  e: (date) => String(date.getUTCDate()).padStart(2),
  F: iso(0, 10),
  h: shortMonth,
  H: iso(11, 13),
  I: (date) => String(date.getUTCHours() % 12 || 12).padStart(2, '0'),
  j: (date) => String(Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear())) / DAY_MS) + 1).padStart(3, '0'),
  m: iso(5, 7),
  M: iso(14, 16),
  p: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  R: iso(11, 16),
  s: (date) => String(Math.floor(date.getTime() / 1000)),
  S: iso(17, 19),
  T: iso(11, 19),
  u: (date) => String(date.getUTCDay() || 7),
  w: (date) => String(date.getUTCDay()),
  y: iso(2, 4),
  Y: iso(0, 4),
  z: () => '+0000',
  Ez: () => '+00:00',
  Z: () => 'UTC',
  '%': () => '%',
};

/** strftime in UTC, with Envoy's fractions of a second: `%3f` is three digits of one, and `%E3S` is seconds with them. */
export function formatTime(format: string, time: number): string {
  const date = new Date(time);
  const fraction = (digits = '9'): string =>
    iso(
      20,
      23,
    )(date)
      .padEnd(9, '0')
      .slice(0, digits === '*' ? 3 : Number(digits));
  return format.replace(
    /%(?:E?([1-9*])?f|E([1-9*])S|(Ez|.))/g,
    (_, digits?: string, precision?: string, name?: string) => {
      if (name !== undefined) return CONVERSIONS[name]?.(date) ?? '';
      return precision === undefined ? fraction(digits) : `${iso(17, 20)(date)}${fraction(precision)}`;
    },
  );
}
