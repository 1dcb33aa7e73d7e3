import { parseHostPattern } from '../host';

export interface AllowedOrigin {
  readonly scheme: string;
  /** A host or `*.suffix`. */
  readonly host: string;
  /** As an Origin header has it: `:8443`, or empty for the scheme's default. */
  readonly port: string;
}

function parseOrigin(text: string): AllowedOrigin | undefined {
  const [, scheme, name = '', port = ''] = /^(https?):\/\/(.+?)(:\d{1,5})?$/.exec(text.trim().toLowerCase()) ?? [];
  const host = parseHostPattern(name);
  if (!scheme || !host || host === '*') return undefined;
  return { scheme, host, port: port === (scheme === 'https' ? ':443' : ':80') ? '' : port };
}

export function isAllowOrigin(headerName: string): boolean {
  return headerName.toLowerCase() === 'access-control-allow-origin';
}

/** Reads a value of Access-Control-Allow-Origin in a header rule. Undefined if it is neither `*` nor origins. */
export function parseAllowedOrigins(value: string): '*' | AllowedOrigin[] | undefined {
  if (value.trim() === '*') return '*';
  const origins = value.split(',').map(parseOrigin);
  return origins.every((origin) => origin !== undefined) ? origins : undefined;
}
