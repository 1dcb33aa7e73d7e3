import { ask, Failure } from './api.js';
import { h } from './dom.js';
import { wordmark } from './parts/wordmark.js';

const WRONG = 'The edge does not take this token.';

async function check(token: string): Promise<void> {
  if (!/^[\x20-\x7e]+$/.test(token)) throw new Failure(401, WRONG);
  await ask(token, { path: 'pulse' });
}

/** Shows the form until it is given a token that the edge takes. */
export function signIn(problem = ''): Promise<string> {
  // With no name, the field could not end up in a URL even if the browser submitted the form.
  const input = h('input', {
    type: 'password',
    required: true,
    autocomplete: 'current-password',
    'aria-describedby': 'hint',
  });
  const alert = h('p', { class: 'bad', role: 'alert' }, problem);
  const form = h(
    'form',
    {},
    h('h1', {}, wordmark()),
    h('label', {}, h('span', {}, 'Admin token'), input),
    alert,
    h('button', { class: 'primary' }, 'Sign in'),
    h(
      'p',
      { id: 'hint', class: 'note' },
      ['The token is the edge’s ', h('code', {}, 'SELVEDGE_TOKEN'), ', or else the file ', h('code', {}, 'token')],
      ' in its data directory. This tab keeps it until you close it or sign out.',
    ),
  );
  document.title = 'Sign in · Selvedge';
  document.body.replaceChildren(h('main', { class: 'sign-in' }, form));
  input.focus();

  return new Promise((resolve) => {
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      const token = input.value.trim();
      alert.textContent = '';
      check(token).then(
        () => resolve(token),
        ({ status, message }: Failure) => {
          alert.textContent = status === 401 ? WRONG : message;
          input.select();
        },
      );
    });
  });
}
