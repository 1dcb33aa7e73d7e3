import { type Child, h, patch } from '../dom.js';
import {
  counted,
  formatBytes,
  formatClock,
  formatRate,
  formatRatio,
  hitRatioOf,
  NO_FIGURE,
  requestsIn,
} from '../format.js';
import { plot, roundedUp, type Series } from '../parts/plot.js';
import { LONGEST_SPAN_MS, type Sample } from '../samples.js';
import type { View, ViewContext } from '../view.js';

const SPANS_MS = [60_000, 120_000, 300_000];
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

const REQUESTS: readonly Series[] = [
  { style: 'hits', top: ({ hits }) => hits },
  { style: 'misses', top: ({ hits, misses }) => hits + misses },
  { style: 'uncached', top: requestsIn },
];

function startOf({ samples, now }: ViewContext): number {
  const covered = now - (samples[0]?.end ?? now);
  return now - (SPANS_MS.find((span) => span >= covered) ?? LONGEST_SPAN_MS);
}

function caption(title: string, figure: string, remarks: Child): Child {
  return h(
    'figcaption',
    {},
    h('h2', {}, title),
    h('strong', { class: figure === NO_FIGURE && 'quiet' }, figure),
    h('ul', {}, remarks),
  );
}

function figures(context: ViewContext, cursor: Sample | undefined): [requests: Child, ratio: Child] {
  const { samples, pulse, now } = context;
  const shown = cursor ?? samples.findLast(({ end }) => end === now);
  const frame = { from: startOf(context), to: now, cursor };
  const when = cursor ? ` at ${formatClock(cursor.end)}` : '';
  const rate = (value: number | undefined): string => (value === undefined ? NO_FIGURE : formatRate(value));
  const legend = (['hits', 'misses', 'uncached'] as const).map((sort) =>
    h('li', { class: `key ${sort}` }, h('b', {}, rate(shown?.[sort])), ` ${sort}`),
  );
  const totals = pulse && [
    h('li', {}, h('b', {}, formatRatio(hitRatioOf(pulse.traffic))), ' since start'),
    h(
      'li',
      { title: `${formatBytes(pulse.cache.memoryBytes)} in memory, ${formatBytes(pulse.cache.diskBytes)} on disk` },
      `${counted(pulse.cache.objects, 'object')} cached`,
    ),
  ];
  const most = roundedUp(Math.max(...samples.map(requestsIn)));
  return [
    [
      caption(`Requests a second${when}`, rate(shown && requestsIn(shown)), legend),
      plot({ ...frame, samples, series: REQUESTS, most, label: formatRate }),
    ],
    [
      caption(`Hit ratio${when}`, formatRatio(shown && hitRatioOf(shown)), totals),
      plot({
        ...frame,
        samples: samples.filter((sample) => hitRatioOf(sample) !== undefined),
        series: [{ style: 'hits ratio', top: (sample) => hitRatioOf(sample) ?? 0 }],
        most: 1,
        label: (value) => `${value * 100}%`,
      }),
    ],
  ];
}

/** Both plots, with one cursor that the pointer or the arrow keys move. */
export function trafficPlots(): Omit<View, 'title'> {
  const frames = [h('figure'), h('figure')] as const;
  const label = 'Traffic. The left and right arrow keys read earlier moments.';
  const element = h('section', { class: 'plots', tabindex: 0, 'aria-label': label }, frames);
  let context: ViewContext = { parameters: {}, pulse: undefined, samples: [], now: 0 };
  let cursor: Sample | undefined;

  function draw(at: Sample | undefined): void {
    cursor = at && context.samples.includes(at) ? at : undefined;
    const [requests, ratio] = figures(context, cursor);
    patch(frames[0], requests);
    patch(frames[1], ratio);
  }

  element.addEventListener('pointermove', ({ target, clientX }) => {
    const box = (target as Element).closest('svg')?.getBoundingClientRect();
    const from = startOf(context);
    const time = box ? from + ((clientX - box.left) / box.width) * (context.now - from) : 0;
    draw(context.samples.find(({ start, end }) => start <= time && time <= end));
  });
  element.addEventListener('keydown', ({ key }) => {
    const step = STEPS[key];
    const position = cursor ? context.samples.indexOf(cursor) : context.samples.length;
    if (step) draw(context.samples[Math.max(0, position + step)]);
  });
  for (const event of ['pointerleave', 'blur']) element.addEventListener(event, () => draw(undefined));

  return {
    element,
    update(next) {
      context = next;
      draw(cursor);
    },
  };
}
