/** `'90s'`, `'1h30m'`, `'30d'`, `'250ms'`, or a number of seconds. */
export type Duration = string | number;

/** `'512KB'`, `'4MB'` (powers of 1024), or a number of bytes. */
export type Size = string | number;

const MILLISECONDS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1, us: 1e-3, µs: 1e-3, ns: 1e-6 };
const BYTES = { b: 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30, t: 2 ** 40 };
const PLAIN_NUMBER = /^\d+(\.\d+)?$/;
const DURATION_TERM = /(\d+(?:\.\d+)?|\.\d+) *(d|h|ms|m|s|us|µs|ns) */y;
const SIZE = /^(\d+(?:\.\d+)?) *(?:b|([kmgt])(?:i?b)?)?$/;

function amount(value: number): number | undefined {
  return Number.isFinite(value) && value >= 0 ? value : undefined;
}

/** Milliseconds, or undefined for what is no duration. Units are lower case only: `1M` might mean a month. */
export function parseDuration(duration: Duration): number | undefined {
  if (typeof duration === 'number') return amount(duration * 1000);
  const text = duration.trim();
  if (PLAIN_NUMBER.test(text)) return amount(Number(text) * 1000);
  let total = 0;
  DURATION_TERM.lastIndex = 0;
  do {
    const term = DURATION_TERM.exec(text);
    if (!term) return undefined;
    total += Number(term[1]) * MILLISECONDS[term[2] as keyof typeof MILLISECONDS];
  } while (DURATION_TERM.lastIndex < text.length);
  return amount(total);
}

/** Bytes, or undefined for what is no size. */
export function parseSize(size: Size): number | undefined {
  if (typeof size === 'number') return Number.isInteger(size) ? amount(size) : undefined;
  const match = SIZE.exec(size.trim().toLowerCase());
  return match ? amount(Math.round(Number(match[1]) * BYTES[(match[2] ?? 'b') as keyof typeof BYTES])) : undefined;
}

function validated(parsed: number | undefined, written: string | number): number {
  if (parsed === undefined) throw new TypeError(`${JSON.stringify(written)} has not passed validation`);
  return parsed;
}

/** The milliseconds of a duration that has passed validation. */
export function milliseconds(duration: Duration): number;
export function milliseconds(duration: Duration | undefined): number | undefined;
export function milliseconds(duration: Duration | undefined): number | undefined {
  return duration === undefined ? undefined : validated(parseDuration(duration), duration);
}

/** The bytes of a size that has passed validation. */
export function bytes(size: Size): number {
  return validated(parseSize(size), size);
}

/** The shortest exact spelling: 5400000 is `1h30m`. */
export function formatDuration(total: number): string {
  let rest = Math.round(total);
  let text = '';
  for (const unit of ['d', 'h', 'm', 's', 'ms'] as const) {
    const count = Math.floor(rest / MILLISECONDS[unit]);
    if (count > 0) text += `${count}${unit}`;
    rest %= MILLISECONDS[unit];
  }
  return text || '0s';
}

/** The largest unit that spells it exactly: 524288 is `512KB`. */
export function formatSize(total: number): string {
  const unit = (['t', 'g', 'm', 'k'] as const).find((name) => total > 0 && total % BYTES[name] === 0);
  return unit ? `${total / BYTES[unit]}${unit.toUpperCase()}B` : `${total}B`;
}
