import { grouped } from '../harness/figures';
import type { Outcome } from './report';
import { US } from './scenarios';

const WIDTH = 760;
const BARS_AT = 330;
const LONGEST_BAR = 350;
const ROW = 19;
const GAP = 16;
const TOP = 56;

/** Requests a second as bars, each case scaled to its fastest server. */
export function chartOf(outcomes: readonly Outcome[]): string {
  const shapes: string[] = [];
  let y = TOP;
  for (const { scenario, results } of outcomes) {
    const fastest = Math.max(...results.map(({ rate }) => rate));
    shapes.push(`<text x="16" y="${y + 12}" font-weight="600">${scenario.title}</text>`);
    for (const { contender, rate } of results) {
      const length = Math.round((LONGEST_BAR * rate) / fastest);
      shapes.push(
        `<text x="${BARS_AT - 8}" y="${y + 12}" text-anchor="end">${contender}</text>`,
        `<rect x="${BARS_AT}" y="${y}" width="${length}" height="15" fill="${contender === US ? '#27408b' : '#b4bcc6'}"/>`,
        `<text x="${BARS_AT + length + 6}" y="${y + 12}">${grouped(rate)}</text>`,
      );
      y += ROW;
    }
    y += GAP;
  }
  const title = 'Requests a second on one core. Each case is scaled to its fastest server.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" width="${WIDTH}" height="${y}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${y}" fill="#fff"/>`,
    `<text x="16" y="28" font-size="15">${title}</text>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
