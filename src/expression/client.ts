import type { Address } from './address';
import type { HeaderFacts } from './facts';

export const DEVICES = ['desktop', 'mobile', 'tablet'] as const;
export type Device = (typeof DEVICES)[number];

const TABLET = /ipad|tablet(?! pc)|kindle|silk\/|playbook/i;
const MOBILE = /mobi|iphone|ipod|windows phone|blackberry|bb10|opera mini/i;
const ANDROID = /android/i;

export function deviceOf(facts: HeaderFacts): Device {
  const agent = facts.header('user-agent') ?? '';
  if (TABLET.test(agent)) return 'tablet';
  if (MOBILE.test(agent)) return 'mobile';
  // Android's browsers say "Mobile" on a phone, and leave it out on a tablet.
  return ANDROID.test(agent) ? 'tablet' : 'desktop';
}

const WEIGHTED_TAG = /^([a-z]{1,8}(?:-[a-z\d]{1,8}){0,7})(?:\s*;\s*q=([01](?:\.\d{0,3})?))?$/i;

/** The case that RFC 5646 recommends: `zh-Hant-TW`. */
function conventionalCase(tag: string): string {
  return tag
    .toLowerCase()
    .replace(/-(?:[a-z]{2}|[a-z](?=[a-z]{3}(?:-|$)))(?=$|-|(?<=-.))/g, (start) => start.toUpperCase());
}

/** The tag of Accept-Language with the highest weight, and the first of those. */
export function languageOf(facts: HeaderFacts): string | undefined {
  let preferred: string | undefined;
  let highest = 0;
  for (const entry of facts.header('accept-language')?.split(',') ?? []) {
    const [, tag, weight = '1'] = WEIGHTED_TAG.exec(entry.trim()) ?? [];
    if (tag === undefined || Number(weight) <= highest) continue;
    preferred = tag;
    highest = Number(weight);
    if (highest >= 1) break;
  }
  return preferred && conventionalCase(preferred);
}

/** 0 to 99. Roll-outs rely on a client's bucket being the same on every edge and in every release. */
export function bucketOf({ key }: Address): number {
  // FNV-1a, then MurmurHash3's final mix, so that neighbouring addresses spread evenly.
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) % 100;
}
