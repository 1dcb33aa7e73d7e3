import { formatAddress, type ListenAddress } from '../edge/wire/address';

/** `HOST:PORT`, `[IPV6]:PORT`, `:PORT` for every IPv4 interface, or `PORT` for loopback. */
export function parseListenAddress(text: string): ListenAddress | undefined {
  const [, bracketed, plain, digits] = /^(?:(?:\[([\da-f:.]+)\]|([\w.-]*)):)?(\d{1,5})$/i.exec(text) ?? [];
  if (digits === undefined || Number(digits) > 65_535) return undefined;
  return { host: (bracketed ?? plain ?? '127.0.0.1') || '0.0.0.0', port: Number(digits) };
}

export function urlOf(scheme: string, { host, port }: ListenAddress): string {
  return `${scheme}://${formatAddress(host, port)}`;
}
