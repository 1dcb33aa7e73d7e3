import type { Traffic } from './messages.js';

export const NO_FIGURE = '–';

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatRate(rate: number): string {
  return rate.toLocaleString('en', { maximumFractionDigits: rate < 10 ? 1 : 0 });
}

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${formatRate(bytes / 1024 ** power)} ${['B', 'KB', 'MB', 'GB', 'TB'][power]}`;
}

export function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? NO_FIGURE : `${(ratio * 100).toFixed(1)}%`;
}

export function formatClock(time: number): string {
  return new Date(time).toLocaleTimeString('en-GB');
}

export function formatMoment(iso: string): string {
  const day = new Date(iso).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', year: 'numeric' });
  return `${day}, ${formatClock(Date.parse(iso))}`;
}

export function requestsIn({ hits, misses, uncached }: Traffic): number {
  return hits + misses + uncached;
}

/** Of the requests that the cache could have answered. */
export function hitRatioOf({ hits, misses }: Traffic): number | undefined {
  return hits + misses > 0 ? hits / (hits + misses) : undefined;
}
