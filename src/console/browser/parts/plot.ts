import { type Child, h, svg } from '../dom.js';
import { type Sample, unbroken } from '../samples.js';

/** A band from the series below it up to `top`. */
export interface Series {
  readonly style: string;
  top(sample: Sample): number;
}

interface Plot {
  readonly samples: readonly Sample[];
  /** From the bottom up. */
  readonly series: readonly Series[];
  readonly from: number;
  readonly to: number;
  readonly most: number;
  readonly cursor: Sample | undefined;
  label(value: number): string;
}

/** The least round number that is no smaller, and whose half is round too. */
export function roundedUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return unit * ([1, 2, 3, 4, 6, 8].find((step) => step * unit >= value) ?? 10);
}

/** It is drawn on a square of 100, which is stretched to fit. */
export function plot({ samples, series, from, to, most, cursor, label }: Plot): Child {
  const x = (time: number): number => Math.max(0, (100 * (time - from)) / (to - from));
  const point = (time: number, value: number): string =>
    `${x(time).toFixed(2)},${(100 - (100 * value) / most).toFixed(2)}`;
  const points = (stretch: readonly Sample[], top: Series['top']): string[] =>
    stretch.flatMap((sample, index) =>
      (index === 0 ? [sample.start, sample.end] : [sample.end]).map((time) => point(time, top(sample))),
    );
  const stretches = unbroken(samples);
  const bands = series.map(({ style, top }, index) => {
    const bottom = series[index - 1]?.top ?? ((): number => 0);
    const areas = stretches.map((stretch) => `M${points(stretch, top)} ${points(stretch, bottom).reverse()}Z`);
    const lines = stretches.map((stretch) => `M${points(stretch, top)}`);
    const paths = [
      svg('path', { class: 'area', d: areas.join('') }),
      svg('path', { class: 'line', d: lines.join('') }),
    ];
    return svg('g', { class: style }, paths);
  });
  const minutes = (to - from) / 60_000;
  return [
    h(
      'div',
      { class: 'scale', 'aria-hidden': 'true' },
      [most, most / 2, 0].map((value) => h('span', {}, label(value))),
    ),
    svg(
      'svg',
      { viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
      svg('path', { class: 'grid', d: 'M0,0H100M0,50H100M0,100H100' }),
      bands.reverse(),
      cursor && svg('path', { class: 'cursor', d: `M${x(cursor.end)},0V100` }),
    ),
    h('div', { class: 'times', 'aria-hidden': 'true' }, h('span', {}, `${minutes} min ago`), h('span', {}, 'now')),
  ];
}
