import { currentAddress, linkTo, linkWith, withQuery } from '../address.js';
import { type Child, h } from '../dom.js';
import { formatCount, formatRatio, hitRatioOf, NO_FIGURE, requestsIn } from '../format.js';
import type { SiteList, SiteRow } from '../messages.js';
import { createFilter } from '../parts/filter.js';
import { emptyList, pager } from '../parts/pager.js';
import { createRegion } from '../parts/region.js';
import { bar, type Column, count, quiet, table } from '../parts/table.js';
import type { View } from '../view.js';
import { trafficPlots } from './traffic.js';

function sortBy(order: string): Column<SiteRow>['sort'] {
  const isSorted = order === (currentAddress().parameters.order ?? 'name');
  const direction = order === 'name' ? 'ascending' : 'descending';
  return { href: linkWith({ order, page: undefined }), direction: isSorted ? direction : undefined };
}

function ratioCell({ traffic }: SiteRow): Child {
  const ratio = hitRatioOf(traffic);
  return ratio === undefined ? quiet(NO_FIGURE) : [formatRatio(ratio), bar(ratio)];
}

function render(list: SiteList): Child {
  const columns: Column<SiteRow>[] = [
    {
      title: 'Site',
      style: 'name',
      sort: sortBy('name'),
      cell: ({ name }) => h('a', { href: linkTo('site', { name }) }, name),
    },
    { title: 'Hosts', style: 'code', cell: ({ hosts }) => hosts },
    { title: 'Origin', style: 'code', cell: ({ origin }) => origin ?? quiet('none') },
    { title: 'Rules', style: 'figure short', cell: ({ rules }) => count(rules) },
    { title: 'Requests', style: 'figure', sort: sortBy('requests'), cell: ({ traffic }) => count(requestsIn(traffic)) },
    {
      title: '5xx',
      style: 'figure short',
      sort: sortBy('errors'),
      cell: ({ serverErrors }) => h('span', { class: serverErrors > 0 ? 'bad' : 'quiet' }, formatCount(serverErrors)),
    },
    { title: 'Hit ratio', style: 'figure barred', cell: ratioCell },
  ];
  return [
    pager(list),
    list.total > 0
      ? table(list.rows, { label: 'Sites', columns })
      : emptyList('No site yet. Deploy one, and it appears here.'),
    list.notes.map((note) => h('p', { class: 'note' }, note)),
  ];
}

export function sitesView(): View {
  const plots = trafficPlots();
  const list = createRegion(render);
  const heading = h('header', { class: 'heading' }, h('h1', {}, 'Sites'), createFilter('Filter sites'));
  return {
    title: 'Sites',
    element: h('div', {}, plots.element, heading, list.element),
    update(context) {
      const { filter, page, order } = context.parameters;
      plots.update(context);
      list.show({ path: withQuery('sites', { filter, page, order }) }, context.now);
    },
  };
}
