import type { RuleKind } from '../../model/rules';
import { formatDuration } from '../../model/units';
import type { HeaderLines } from '../simulation/scenario';
import { type Paint, painter, printable, type Style, widthOf } from '../terminal';
import { clipped, formatPercent, RULE_NOUNS, ruleName, upstreamLabel } from '../wording';
import type { Explanation, RouteTrace } from './explanation';
import { formatShares } from './routes';

export interface TextOptions {
  readonly color?: boolean;
  /** Lists every rule and route that does not match, however many there are. */
  readonly all?: boolean;
}

type Row = readonly [label: string, value: string | undefined];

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

function rowLines(rows: readonly Row[]): string[] {
  const filled = rows.filter(([, value]) => value);
  const width = widthOf(filled.map(([label]) => label));
  return filled.map(([label, value]) => printable(`${label.padEnd(width)}  ${value}`));
}

function messageLines(first: string, headers: HeaderLines): string[] {
  const lines = Object.entries(headers).flatMap(([name, values]) => [values].flat().map((line) => `${name}: ${line}`));
  return [first, ...lines].map(printable);
}

function seconds(count: number | undefined): string | undefined {
  return count === undefined ? undefined : formatDuration(count * 1000);
}

function requestRows({ request, site }: Explanation): Row[] {
  const sent = /^\w+:\/\/[^/]*([^?]*)/.exec(request.url)?.[1];
  return [
    ['site', site ?? 'none'],
    ['gateway port', request.gatewayPort?.toString()],
    ['client', request.ip],
    ['path', sent === request.path ? undefined : `${request.path}, as rules see it`],
  ];
}

function upstreamRows({ upstream, route }: Explanation): Row[] {
  const { delay, abort, mirrors = [] } = route ?? {};
  const isSplit = upstream && upstream.shares.length > 1;
  const endpoints = upstream?.name.includes('|') ? clipped(upstream.endpoints.join(', '), 200) || 'none' : undefined;
  return [
    ['to', upstream && `${upstreamLabel(upstream.name)}${isSplit ? ', which has the largest weight' : ''}`],
    ['endpoints', endpoints],
    ['timeout', seconds(upstream?.timeoutSeconds)],
    ['retries', route && upstream && `up to ${upstream.retries}`],
    ['mirrors', formatShares(mirrors)],
    ['delay', delay && `${seconds(delay.seconds)} for ${formatPercent(delay.percent)} of requests`],
    ['abort', abort && `${abort.status} for ${formatPercent(abort.percent)} of requests`],
  ];
}

function cacheRows({ cache, originResponse }: Explanation): Row[] {
  if (!originResponse) return [];
  const isUsed = cache.stored || cache.status === 'MISS';
  const parts = isUsed && cache.keyParts.length > 1 ? cache.keyParts : [];
  return [
    ['key', isUsed ? cache.key : undefined],
    ...parts.map(({ name, text }): Row => [`  ${name}`, text]),
    cache.stored ? ['TTL', `${seconds(cache.ttlSeconds)}, ${cache.detail}`] : ['not stored', cache.detail],
    ['stale while revalidating', seconds(cache.staleWhileRevalidateSeconds)],
    ['stale on error', seconds(cache.staleIfErrorSeconds)],
  ];
}

/** An explanation for a terminal: the outcome first, then each phase that has something to say. */
export function formatExplanation(explained: Explanation, { color = false, all = false }: TextOptions = {}): string {
  const { request, originRequest: sent, originResponse: received, response } = explained;
  const paint = painter(color);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : ['', paint('bold', title), ...lines.map((line) => `  ${line}`)];
  const rules = (...kinds: RuleKind[]): string[] =>
    kinds.flatMap((kind) => {
      const traces = explained.rules.filter((rule) => rule.kind === kind);
      const named = traces.map((trace) => ({ ...trace, name: ruleName(trace) }));
      return section(
        `${RULE_NOUNS[kind].replace(/^./, (first) => first.toUpperCase())}s`,
        traceLines(named, paint, all),
      );
    });
  const body = response.body ? ['', printable(clipped(response.body.trimEnd(), 200))] : [];

  return [
    paint('bold', `${request.method} ${request.url}`),
    paint(response.status < 400 ? 'green' : 'red', explained.summary),
    ...explained.hints.map((hint) => paint('yellow', hint)),
    ...section('Request', rowLines(requestRows(explained))),
    ...rules('accessRules', 'urlSignings', 'redirectRules'),
    ...section('Routes', traceLines(explained.routes, paint, all)),
    ...rules('originRules'),
    ...section('Upstream', rowLines(upstreamRows(explained))),
    ...rules('rewriteRules', 'requestHeaderRules'),
    ...section('Origin request', sent ? messageLines(`${sent.method} ${sent.url}`, sent.headers) : []),
    ...section('Origin response (assumed)', received ? messageLines(String(received.status), received.headers) : []),
    ...rules('cacheRules', 'statusCodeTtls'),
    ...section('Cache', rowLines(cacheRows(explained))),
    ...rules('responseHeaderRules', 'throttleRules'),
    ...section('Response', [...messageLines(String(response.status), response.headers), ...body]),
  ]
    .map((line) => line.trimEnd())
    .join('\n');
}
