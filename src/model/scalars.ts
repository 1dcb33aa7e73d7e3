import { z } from 'zod';
import { parseAddressRange, regexProblem } from '../expression';
import { parseHostPattern } from './host';
import { LIMITS } from './limits';
import type { ProblemText } from './problem';
import { checked, noted } from './schema';
import { type Duration, formatDuration, parseDuration, parseSize } from './units';

const textOrNumber = z.union([z.string(), z.number()]);
type TextOrNumber = typeof textOrNumber;

export function durationFault(value: Duration, least: number, most: number): ProblemText | undefined {
  const parsed = parseDuration(value);
  if (parsed === undefined) {
    return { message: 'This is not a duration.', remedy: "Write it as '90s', '1h30m', '30d' or a number of seconds." };
  }
  if (parsed < least) return { message: 'This is too short.', remedy: `Use ${formatDuration(least)} or more.` };
  if (parsed > most) return { message: 'This is too long.', remedy: `Use ${formatDuration(most)} or less.` };
  return undefined;
}

/** Bounds are in milliseconds. */
export function durationBetween(least: number, most: number): TextOrNumber {
  return noted(
    checked(textOrNumber, (value) => durationFault(value, least, most)),
    { format: 'duration' },
  );
}

export const ttl = durationBetween(0, LIMITS.ttlMilliseconds);
export const timeout = durationBetween(1, LIMITS.timeoutMilliseconds);

export const size = noted(
  checked(textOrNumber, (value) =>
    parseSize(value) === undefined
      ? { message: 'This is not a size.', remedy: "Write it as '512KB', '4MB' or a whole number of bytes." }
      : undefined,
  ),
  { format: 'size' },
);

/** A string that must fit a pattern. */
export function patterned(pattern: RegExp, fault: ProblemText): z.ZodString {
  return checked(z.string(), (value) => (pattern.test(value) ? undefined : fault));
}

export const host = noted(
  checked(z.string(), (value) =>
    parseHostPattern(value)
      ? undefined
      : {
          message: 'This is not a host.',
          remedy: "Write a name such as 'shop.example.com', '*.example.com' or '*', with no scheme, port or path.",
        },
  ),
  { format: 'host' },
);

export const authority = patterned(/^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i, {
  message: 'This is not a Host header.',
  remedy: "Write a name, with or without a port, such as 'origin.example.com:8080'.",
});

export const port = z.int().min(1).max(65_535);

export const finalStatus = z.int().min(200).max(599);

export const addressRange = checked(z.string(), (value) =>
  parseAddressRange(value)
    ? undefined
    : { message: 'This is not an address or a CIDR.', remedy: "Write it as '192.0.2.7' or '2001:db8::/32'." },
);

export const regex = checked(z.string(), regexProblem);

/** The name of a header or a cookie, by RFC 9110. */
export const token = patterned(/^[\w!#$%&'*+.^`|~-]+$/, {
  message: 'This is not a header or cookie name.',
  remedy: 'Use letters, digits and hyphens, with no space or colon.',
});

export const headerValue = patterned(/^\P{Cc}*$/u, {
  message: 'A header value cannot hold a control character.',
  remedy: 'Remove the line break, tab or other control character.',
});

export const resourceName = patterned(/^[A-Za-z0-9][\w.-]{0,252}$/, {
  message: 'This is not a name for a resource.',
  remedy: 'Use up to 253 letters, digits, dots, hyphens and underscores, starting with a letter or a digit.',
});

export function secret(schema: z.ZodString): z.ZodString {
  return noted(schema, { secret: true });
}
