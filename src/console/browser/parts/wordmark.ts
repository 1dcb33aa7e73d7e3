import { h } from '../dom.js';

export function wordmark(): HTMLElement {
  return h('span', { class: 'wordmark' }, 'Selvedge');
}
