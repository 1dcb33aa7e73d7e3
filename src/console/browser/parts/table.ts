import { type Attributes, type Child, h, svg } from '../dom.js';
import { formatCount } from '../format.js';
import type { Labelled } from '../messages.js';

export interface Column<Row> {
  readonly title: string;
  /** The class of its cells. */
  readonly style: string;
  /** The link that sorts by it, and the direction if the table is sorted so. */
  readonly sort?: { readonly href: string; readonly direction?: 'ascending' | 'descending' };
  cell(row: Row): Child;
}

export interface Layout<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  /** Neighbours for which this is equal stand under one heading. */
  group?(row: Row): readonly [title: string, remark: string];
  attributes?(row: Row): Attributes;
}

export function table<Row>(rows: readonly Row[], { label, columns, group, attributes }: Layout<Row>): HTMLElement {
  const head = columns.map(({ title, style, sort }) =>
    h(
      'th',
      { scope: 'col', class: style, 'aria-sort': sort?.direction },
      sort ? h('a', { href: sort.href }, title) : title,
    ),
  );
  const bodies: HTMLElement[] = [];
  let current: string | undefined;
  for (const row of rows) {
    const [title, remark] = group?.(row) ?? [];
    if (current !== `${title}\n${remark}`) {
      const heading = h('th', { scope: 'rowgroup', colspan: columns.length }, title, ' ', h('small', {}, remark));
      bodies.push(h('tbody', {}, group && h('tr', { class: 'group' }, heading)));
    }
    current = `${title}\n${remark}`;
    const cells = columns.map((column) =>
      h('td', { class: column.style, 'data-title': column.title }, column.cell(row)),
    );
    bodies.at(-1)?.append(h('tr', attributes?.(row), cells));
  }
  return h('table', { 'aria-label': label }, h('thead', {}, h('tr', {}, head)), bodies);
}

/** Props and their values, one a line. */
export function props(lines: readonly Labelled[]): Child {
  return lines.map(([label, value]) => h('div', { class: 'prop' }, h('span', {}, label), ' ', value));
}

export function facts(rows: readonly Labelled[]): HTMLElement {
  return h(
    'dl',
    { class: 'facts' },
    rows.map(([label, value]) => [h('dt', {}, label), h('dd', {}, value)]),
  );
}

export function quiet(text: string): HTMLElement {
  return h('span', { class: 'quiet' }, text);
}

export function count(value: number): Child {
  return value === 0 ? quiet('0') : formatCount(value);
}

/** A bar for a share from 0 to 1, beside a figure that says the same. */
export function bar(share: number): SVGElement {
  const width = share > 0 ? `${Math.max(3, Math.min(1, share) * 100)}%` : 0;
  return svg('svg', { class: 'bar', 'aria-hidden': 'true' }, svg('rect', { width, height: '100%' }));
}
