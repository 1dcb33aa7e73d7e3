const MINUTE = 60_000;
const MINUTES_A_DAY = 1440;

/** `09:10` as minutes since midnight. `24:00` is the end of the day. */
export function parseTimeOfDay(text: string): number | undefined {
  const [, hours, minutes] = /^(\d{1,2}):([0-5]\d)$/.exec(text) ?? [];
  const total = Number(hours) * 60 + Number(minutes);
  return total <= MINUTES_A_DAY ? total : undefined;
}

/** From milliseconds since the epoch to minutes since midnight. */
export type WallClock = (time: number) => number;

// Making a formatter takes far longer than parsing a condition.
const namedClocks = new Map<string, WallClock>();

function namedClock(timeZone: string): WallClock {
  const format = new Intl.DateTimeFormat('en-GB', { timeZone, hourCycle: 'h23', hour: '2-digit', minute: '2-digit' });
  let lastMinute = Number.NaN;
  let reading = 0;
  return (time) => {
    const minute = Math.floor(time / MINUTE);
    if (minute !== lastMinute) reading = parseTimeOfDay(format.format(time)) ?? 0;
    lastMinute = minute;
    return reading;
  };
}

/** The clock of an offset such as `+08:00`, or of an IANA zone. */
export function wallClockOf(zone: string): WallClock | undefined {
  if (zone.startsWith('+') || zone.startsWith('-')) {
    const size = parseTimeOfDay(zone.slice(1));
    if (size === undefined || size > 14 * 60) return undefined;
    const shift = MINUTES_A_DAY + (zone.startsWith('-') ? -size : size);
    return (time) => (Math.floor(time / MINUTE) + shift) % MINUTES_A_DAY;
  }
  const key = zone.toLowerCase();
  try {
    if (!namedClocks.has(key)) namedClocks.set(key, namedClock(zone));
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error;
  }
  return namedClocks.get(key);
}
