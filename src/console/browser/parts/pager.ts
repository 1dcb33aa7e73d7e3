import { currentAddress, linkWith } from '../address.js';
import { type Child, h } from '../dom.js';
import { formatCount } from '../format.js';
import type { Page } from '../messages.js';

/** Nothing, if there is one page. */
export function pager({ rows, total, page, pageSize }: Page<unknown>, parameter = 'page'): Child {
  const last = Math.ceil(total / pageSize);
  const first = (page - 1) * pageSize;
  // A link that leads nowhere stays a link, or the focus would be lost on reaching an end.
  const step = (label: string, to: number): Child =>
    h('a', { href: linkWith({ [parameter]: String(to) }), 'aria-disabled': to === page && 'true' }, label);
  return (
    last > 1 &&
    h(
      'nav',
      { class: 'pager', 'aria-label': 'Pages' },
      h('span', {}, `${formatCount(first + 1)}–${formatCount(first + rows.length)} of ${formatCount(total)}`),
      step('First', 1),
      step('Previous', Math.max(1, page - 1)),
      step('Next', Math.min(last, page + 1)),
      step('Last', last),
    )
  );
}

/** Stands in for a list with no rows. `unfiltered` is what to say when no filter is to blame. */
export function emptyList(unfiltered: string): Child {
  const { filter } = currentAddress().parameters;
  return h('p', { class: 'empty' }, filter?.trim() ? `Nothing matches “${filter}”.` : unfiltered);
}
