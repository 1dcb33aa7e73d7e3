import { linkWith, withQuery } from '../address.js';
import { type Child, h } from '../dom.js';
import { formatMoment } from '../format.js';
import type { Page, RevisionRow } from '../messages.js';
import { createFilter } from '../parts/filter.js';
import { emptyList, pager } from '../parts/pager.js';
import { createRegion } from '../parts/region.js';
import type { View } from '../view.js';
import { revisionPane } from './revision.js';

export function revisionsView(): View {
  const pane = revisionPane();
  let chosen: string | undefined;
  /** The latest when the view opened. A newer one joins the list, and does not replace what is being read. */
  let first: string | undefined;

  function item({ revision, time, owner, note, changes }: RevisionRow): Child {
    const number = String(revision);
    const link = h(
      'a',
      { href: linkWith({ revision: number, edits: undefined }), 'aria-current': number === chosen && 'true' },
      h('b', {}, number),
      h('span', {}, note || changes),
      h('small', {}, formatMoment(time), owner && ` · ${owner}`),
    );
    return h('li', {}, link);
  }

  const list = createRegion((revisions: Page<RevisionRow>) => [
    revisions.total > 0
      ? h('ol', { class: 'history' }, revisions.rows.map(item))
      : emptyList('Nothing has been applied yet.'),
    pager(revisions),
  ]);
  const heading = h('header', { class: 'heading' }, h('h1', {}, 'Revisions'), createFilter('Filter revisions'));
  return {
    title: 'Revisions',
    element: h('div', { class: 'split' }, h('div', {}, heading, list.element), pane.element),
    update({ parameters: { filter, page, revision, edits }, pulse }) {
      first ??= pulse?.latestRevision ? String(pulse.latestRevision) : undefined;
      chosen = revision ?? first;
      list.show(
        { path: withQuery('revisions', { filter, page }) },
        `${pulse?.run} ${pulse?.latestRevision} ${chosen} ${edits}`,
      );
      if (chosen) pane.show(chosen, edits, pulse?.run);
    },
  };
}
