import { withQuery } from '../address.js';
import { type Child, h } from '../dom.js';
import { NO_FIGURE } from '../format.js';
import type { Page, RouteRow } from '../messages.js';
import { createFilter } from '../parts/filter.js';
import { emptyList, pager } from '../parts/pager.js';
import { createRegion } from '../parts/region.js';
import { type Column, count, props, quiet, table } from '../parts/table.js';
import type { View } from '../view.js';

const COLUMNS: readonly Column<RouteRow>[] = [
  { title: '#', style: 'position', cell: ({ position }) => String(position) },
  { title: 'Route', style: 'name', cell: ({ name }) => name },
  {
    title: 'When',
    style: 'code condition',
    cell: ({ conditions }) => (conditions.length > 0 ? props(conditions) : quiet('always')),
  },
  { title: 'Then', style: 'code', cell: ({ settings }) => props(settings) },
  {
    title: 'Matches',
    style: 'figure',
    cell: ({ matches }) => (matches === undefined ? quiet(NO_FIGURE) : count(matches)),
  },
];

function render(list: Page<RouteRow>): Child {
  if (list.total === 0) return emptyList('No route yet. A VirtualService adds them.');
  return [
    pager(list),
    table(list.rows, { label: 'Routes', columns: COLUMNS, group: ({ host, listener }) => [host, listener] }),
    h('p', { class: 'note' }, 'The first route that matches takes a request. Matches are counted by statPrefix.'),
  ];
}

export function routesView(): View {
  const list = createRegion(render);
  const heading = h('header', { class: 'heading' }, h('h1', {}, 'Routes'), createFilter('Filter routes'));
  return {
    title: 'Routes',
    element: h('div', {}, heading, list.element),
    update({ parameters: { filter, page }, now }) {
      list.show({ path: withQuery('routes', { filter, page }) }, now);
    },
  };
}
