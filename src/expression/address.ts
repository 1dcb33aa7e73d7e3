import { IPv6 } from 'ipaddr.js';
import { finish, type Steps } from '../steps';

export interface Address {
  /** Dotted decimal, or the form of RFC 5952. */
  readonly text: string;
  readonly version: 4 | 6;
  /** The version and the bytes, one character each: keys sort as their addresses do. */
  readonly key: string;
}

/** The keys of the two ends, both included. */
interface AddressRange {
  readonly first: string;
  readonly last: string;
}

interface AddressSet {
  has(address: Address): boolean;
}

// No leading zeros and no short forms: parsers disagree on what 010.1 means.
const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^(?:::ffff:)?(${OCTET}\\.${OCTET}\\.${OCTET}\\.${OCTET})$`, 'i');
const IPV6 = /^(?=[^:]*:)([\da-f:.]{2,45})(?:%[\w.-]+)?$/i;
const MAPPED_PREFIX_BITS = 96;

/** The library reads `::a.b.c.d` as a mapped address and allows octal there, so it gets no dots. */
function withHexTail(groups: string): string | undefined {
  if (!groups.includes('.')) return groups;
  const start = groups.lastIndexOf(':') + 1;
  const tail = parseAddress(groups.slice(start))?.key.slice(1);
  return tail && groups.slice(0, start) + Buffer.from(tail, 'latin1').toString('hex').replace(/^..../, '$&:');
}

/** An IPv4 address mapped into IPv6 is IPv4, and a zone is dropped. */
export function parseAddress(text: string): Address | undefined {
  const dotted = IPV4.exec(text);
  if (dotted?.[1]) {
    const key = String.fromCharCode(4, Number(dotted[2]), Number(dotted[3]), Number(dotted[4]), Number(dotted[5]));
    return { text: dotted[1], version: 4, key };
  }
  const groups = withHexTail(IPV6.exec(text)?.[1] ?? '');
  if (!groups || !IPv6.isValid(groups)) return undefined;
  const address = IPv6.parse(groups);
  if (address.isIPv4MappedAddress()) return parseAddress(address.toIPv4Address().toString());
  return { text: address.toRFC5952String(), version: 6, key: String.fromCharCode(6, ...address.toByteArray()) };
}

function parseCidr(base: string, length: string): AddressRange | undefined {
  const address = parseAddress(base);
  if (!address || !/^\d{1,3}$/.test(length)) return undefined;
  const bits = Number(length) - (address.version === 4 && base.includes(':') ? MAPPED_PREFIX_BITS : 0);
  if (bits < 0 || bits > (address.key.length - 1) * 8) return undefined;
  const first: number[] = [address.version];
  const last: number[] = [address.version];
  for (let index = 1; index < address.key.length; index++) {
    const hostBits = 0xff >> Math.min(8, Math.max(0, bits - (index - 1) * 8));
    first.push(address.key.charCodeAt(index) & ~hostBits);
    last.push(address.key.charCodeAt(index) | hostBits);
  }
  return { first: String.fromCharCode(...first), last: String.fromCharCode(...last) };
}

/** One address, a CIDR, or `first..last`. */
export function parseAddressRange(text: string): AddressRange | undefined {
  if (text.includes('%')) return undefined;
  const slash = text.indexOf('/');
  if (slash >= 0) return parseCidr(text.slice(0, slash), text.slice(slash + 1));
  const dots = text.indexOf('..');
  const first = parseAddress(dots < 0 ? text : text.slice(0, dots));
  const last = dots < 0 ? first : parseAddress(text.slice(dots + 2));
  if (!first || !last || first.version !== last.version || first.key > last.key) return undefined;
  return { first: first.key, last: last.key };
}

/** A part of a long list of ranges that is sorted in one step. */
const SORTED_AT_ONCE = 2048;

function* sortedRanges(ranges: readonly string[]): Steps<AddressRange[]> {
  let parsed: AddressRange[];
  if (ranges.length > SORTED_AT_ONCE) {
    // The sort finds the two sorted halves, and only merges them.
    const half = ranges.length >>> 1;
    parsed = (yield* sortedRanges(ranges.slice(0, half))).concat(yield* sortedRanges(ranges.slice(half)));
  } else {
    parsed = ranges.map((text) => {
      const range = parseAddressRange(text);
      if (!range) throw new RangeError(`${JSON.stringify(text)} is not an address or a CIDR.`);
      return range;
    });
  }
  parsed.sort((a, b) => (a.first < b.first ? -1 : a.first > b.first ? 1 : 0));
  yield;
  return parsed;
}

/** Looks up in logarithmic time. Every range must be one that `parseAddressRange` takes. */
export function addressSet(ranges: readonly string[]): AddressSet {
  return finish(addressSetInSteps(ranges));
}

export function* addressSetInSteps(ranges: readonly string[]): Steps<AddressSet> {
  const firsts: string[] = [];
  const lasts: string[] = [];
  for (const { first, last } of yield* sortedRanges(ranges)) {
    const reach = lasts.at(-1) ?? '';
    if (first > reach) {
      firsts.push(first);
      lasts.push(last);
    } else if (last > reach) lasts[lasts.length - 1] = last;
  }

  return {
    has({ key }: Address): boolean {
      let low = 0;
      let high = firsts.length;
      while (low < high) {
        const middle = (low + high) >>> 1;
        if ((firsts[middle] as string) <= key) low = middle + 1;
        else high = middle;
      }
      return low > 0 && key <= (lasts[low - 1] as string);
    },
  };
}
