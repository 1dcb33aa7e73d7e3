import { type Paint, painter, printable, type Style, widthOf } from '../terminal';
import type { Explanation, RouteTrace } from './explanation';
import { type Phase, phasesOf } from './phases';

interface TextOptions {
  readonly color?: boolean;
  /** Lists every rule and route that does not match, however many there are. */
  readonly all?: boolean;
}

const MOST_UNMATCHED = 6;

const MARKS: Readonly<Record<RouteTrace['result'], readonly [mark: string, style: Style]>> = {
  applied: ['✓', 'green'],
  overruled: ['~', 'yellow'],
  unmatched: ['✗', 'dim'],
  skipped: ['-', 'dim'],
  disabled: ['-', 'dim'],
};

function traceLines(traces: readonly RouteTrace[], paint: Paint, all: boolean): string[] {
  const hidden = new Set(all ? [] : traces.filter(({ result }) => result === 'unmatched').slice(MOST_UNMATCHED));
  const shown = traces.filter((trace) => !hidden.has(trace));
  const width = widthOf(shown.map(({ name }) => name));
  const lines = shown.map(({ name, result, detail }) => {
    const [mark, style] = MARKS[result];
    const head = `${mark} ${name.padEnd(width)}`;
    return style === 'dim' ? paint(style, `${head}  ${detail}`) : `${paint(style, head)}  ${printable(detail)}`;
  });
  return hidden.size > 0 ? [...lines, paint('dim', `✗ and ${hidden.size} more that do not match`)] : lines;
}

function phaseLines(phase: Phase, paint: Paint, all: boolean): string[] {
  if ('traces' in phase) return traceLines(phase.traces, paint, all);
  if ('lines' in phase) return phase.lines.map(printable);
  const width = widthOf(phase.rows.map(([label]) => label));
  return phase.rows.map(([label, value]) => printable(`${label.padEnd(width)}  ${value}`));
}

/** An explanation for a terminal: the outcome first, then each phase that has something to say. */
export function formatExplanation(explained: Explanation, { color = false, all = false }: TextOptions = {}): string {
  const { request, response } = explained;
  const paint = painter(color);
  return [
    paint('bold', `${request.method} ${request.url}`),
    paint(response.status < 400 ? 'green' : 'red', explained.summary),
    ...explained.hints.map((hint) => paint('yellow', hint)),
    ...phasesOf(explained).flatMap((phase) => [
      '',
      paint('bold', phase.title),
      ...phaseLines(phase, paint, all).map((line) => `  ${line}`),
    ]),
  ]
    .map((line) => line.trimEnd())
    .join('\n');
}
