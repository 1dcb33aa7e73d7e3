import { isIPv6 } from 'node:net';
import { domainToASCII } from 'node:url';

const DNS_NAME = /^(?=.{1,253}$)[a-z0-9_-]{1,63}(\.[a-z0-9_-]{1,63})*$/;

/**
 * A host, `*.suffix` or `*` as a request spells it: lower case, punycode, no final dot, IPv6 in brackets.
 * Undefined for anything else.
 */
export function parseHostPattern(written: string): string | undefined {
  const text = written.trim();
  if (text === '*') return text;
  const address = text.replace(/^\[(.*)\]$/, '$1');
  // Node's pattern for an address takes tens of milliseconds to compile.
  if (address.includes(':') && isIPv6(address) && !address.includes('%'))
    return new URL(`http://[${address}]`).hostname;
  const wildcard = text.startsWith('*.') ? '*.' : '';
  const name = text.slice(wildcard.length).replace(/\.$/, '');
  if (/[/\\?#%:@\s]/.test(name)) return undefined;
  const ascii = /^[ -~]*$/.test(name) ? name.toLowerCase() : domainToASCII(name);
  return DNS_NAME.test(ascii) ? wildcard + ascii : undefined;
}

/** The canonical form of a host pattern that has passed validation. */
export function hostPattern(written: string): string {
  return parseHostPattern(written) ?? written;
}

/** An IPv6 address as it stands before a port. */
export function bracketed(host: string): string {
  return host.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
}
