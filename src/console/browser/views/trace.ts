import { linkTo } from '../address.js';
import { type Child, h } from '../dom.js';
import { counted, formatCount } from '../format.js';
import type { Step, Trace, TracePhase } from '../messages.js';
import { createRegion } from '../parts/region.js';
import { facts, props } from '../parts/table.js';
import type { View } from '../view.js';
import { traceForm } from './trace-form.js';

const MOST_UNMATCHED = 4;

const RESULTS: Readonly<Record<Step['result'], string>> = {
  applied: 'applies',
  overruled: 'overruled',
  unmatched: 'no match',
  skipped: 'not reached',
  disabled: 'disabled',
};

function stepList(steps: readonly Step[]): Child {
  const items = steps.map(({ name, result, detail }) =>
    h(
      'li',
      { class: result },
      h('span', { class: 'result' }, RESULTS[result]),
      ' ',
      h('b', {}, name),
      ' ',
      h('span', {}, detail),
    ),
  );
  return h('ul', { class: 'steps' }, items);
}

function stepsOf(steps: readonly Step[], omitted: number): Child {
  const folded = steps.filter(({ result }) => result === 'unmatched').slice(MOST_UNMATCHED);
  const rest =
    omitted > 0 && h('p', { class: 'note' }, `And ${formatCount(omitted)} more, which selvedge explain --all lists.`);
  const summary = h('summary', {}, counted(folded.length + omitted, 'other'));
  return [
    stepList(steps.filter((step) => !folded.includes(step))),
    folded.length > 0 ? h('details', {}, summary, stepList(folded), rest) : rest,
  ];
}

function message([first, ...lines]: readonly string[]): Child {
  const headers = lines.map((line) => {
    const [, name, value = ''] = /^(\S+:) (.*)$/s.exec(line) ?? [];
    return name ? props([[name, value]]) : h('div', {}, line || ' ');
  });
  return h('div', { class: 'message' }, h('div', {}, first), headers);
}

function contentOf(phase: TracePhase): Child {
  if ('steps' in phase) return stepsOf(phase.steps, phase.omitted);
  return 'rows' in phase ? facts(phase.rows) : message(phase.lines);
}

function render({ request, status, summary, hints, phases, revision }: Trace): Child {
  return [
    h(
      'div',
      { class: `verdict ${status < 400 ? 'served' : 'refused'}`, role: 'status' },
      h('code', {}, request),
      h('strong', {}, summary),
      hints.map((hint) => h('p', {}, hint)),
    ),
    h(
      'ol',
      { class: 'phases' },
      phases.map((phase) => h('li', {}, h('h2', {}, phase.title), h('div', {}, contentOf(phase)))),
    ),
    h(
      'p',
      { class: 'note' },
      `Under revision ${revision}, with an empty cache. Nothing was fetched, cached or counted.`,
    ),
  ];
}

export function traceView(): View {
  const form = traceForm();
  const result = createRegion(render);
  const invitation =
    'Give a URL to see the rules that it meets, where it goes, and how it is cached. Nothing is fetched.';
  let address: string | undefined;
  let body: unknown;
  let revision: number | undefined;

  result.element.append(h('p', { class: 'empty' }, invitation));
  form.element.addEventListener('submit', (event) => {
    event.preventDefault();
    body = form.scenario();
    // Headers can hold credentials, so they stay out of the address and the browser's history.
    address = linkTo('trace', { method: form.method.value, url: form.url.value });
    history.replaceState(null, '', address);
    result.show({ path: 'trace', body }, revision);
  });

  const heading = h('header', { class: 'heading' }, h('h1', {}, 'Trace'));
  return {
    title: 'Trace',
    element: h('div', { class: 'split' }, h('div', {}, heading, form.element), result.element),
    update({ parameters: { method = '', url = '' }, pulse }) {
      const linked = linkTo('trace', { method, url });
      if (url && linked !== address) {
        address = linked;
        form.method.value = method;
        form.url.value = url;
        body = form.scenario();
      }
      revision = pulse?.revision;
      if (body) result.show({ path: 'trace', body }, revision);
    },
  };
}
