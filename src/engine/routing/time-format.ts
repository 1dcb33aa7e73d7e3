import { type TimeZone, UTC } from '../environment';

const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY_MS = 86_400_000;

/** The date has been moved by the zone's offset, so its UTC fields are the local ones. */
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
  S: iso(17, 19),
  T: iso(11, 19),
  u: (date) => String(date.getUTCDay() || 7),
  w: (date) => String(date.getUTCDay()),
  y: iso(2, 4),
  Y: iso(0, 4),
  '%': () => '%',
};

function offsetText(minutes: number, separator: string): string {
  const [hours, rest] = [Math.floor(Math.abs(minutes) / 60), Math.floor(Math.abs(minutes) % 60)];
  return `${minutes < 0 ? '-' : '+'}${String(hours).padStart(2, '0')}${separator}${String(rest).padStart(2, '0')}`;
}

/** The conversions that the local date alone cannot give. */
const ZONE_CONVERSIONS: Readonly<Record<string, (time: number, zone: TimeZone) => string>> = {
  s: (time) => String(Math.floor(time / 1000)),
  z: (time, zone) => offsetText(zone.offsetAt(time), ''),
  Ez: (time, zone) => offsetText(zone.offsetAt(time), ':'),
  Z: (time, zone) => zone.nameAt(time),
};

/** strftime, with Envoy's fractions of a second: `%3f` is three digits of one, and `%E3S` is seconds with them. */
export function formatTime(format: string, time: number, zone: TimeZone = UTC): string {
  const date = new Date(time + zone.offsetAt(time) * 60_000);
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
      if (name !== undefined) return CONVERSIONS[name]?.(date) ?? ZONE_CONVERSIONS[name]?.(time, zone) ?? '';
      return precision === undefined ? fraction(digits) : `${iso(17, 20)(date)}${fraction(precision)}`;
    },
  );
}
