import { currentAddress, linkWith } from '../address.js';
import { h } from '../dom.js';

const PAUSE_MS = 120;

/** A box that is tied to the `filter` of the address. */
export function createFilter(label: string): HTMLElement {
  const input = h('input', {
    type: 'search',
    placeholder: label,
    'aria-label': label,
    'aria-keyshortcuts': '/',
    value: currentAddress().parameters.filter,
    maxlength: 200,
    spellcheck: 'false',
  });
  let timer: number | undefined;
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (input.isConnected) location.replace(linkWith({ filter: input.value, page: undefined }));
    }, PAUSE_MS);
  });
  const follow = (): void => {
    if (!input.isConnected) removeEventListener('hashchange', follow);
    else if (document.activeElement !== input) input.value = currentAddress().parameters.filter ?? '';
  };
  addEventListener('hashchange', follow);
  return h('div', { class: 'filter' }, input, h('kbd', { 'aria-hidden': 'true' }, '/'));
}
