import { ask, type Failure, type Question } from '../api.js';
import { type Child, h, patch } from '../dom.js';
import { currentToken } from '../token.js';

interface Region {
  readonly element: HTMLElement;
  /** Asks the edge, unless it has answered this question at this `version` already. */
  show(question: Question, version?: unknown): void;
}

/** A part of the page that shows one answer of the edge. While the edge is away, it keeps the last. */
export function createRegion<Answer>(render: (answer: Answer) => Child, waiting?: string): Region {
  const element = h('div', { class: 'region' });
  let shown: { readonly key: string; readonly version: unknown } | undefined;
  let pending: { readonly key: string; readonly controller: AbortController } | undefined;

  async function load(question: Question, key: string, version: unknown): Promise<void> {
    const controller = new AbortController();
    const isRefresh = shown?.key === key;
    pending = { key, controller };
    element.ariaBusy = String(!isRefresh);
    if (waiting && !isRefresh) patch(element, h('p', { class: 'empty' }, waiting));
    const outcome = await ask<Answer>(currentToken() ?? '', question, controller.signal).then(
      (answer) => ({ answer }),
      (failure: Failure) => ({ failure }),
    );
    if (controller.signal.aborted) return;
    pending = undefined;
    element.ariaBusy = 'false';
    const isPassing = 'failure' in outcome && outcome.failure.isPassing;
    if (isPassing && isRefresh) return;
    shown = isPassing ? undefined : { key, version };
    const problem = (text: string): Child => h('p', { class: 'problem', role: 'alert' }, text);
    patch(element, 'answer' in outcome ? render(outcome.answer) : problem(outcome.failure.message));
  }

  function show(question: Question, version?: unknown): void {
    const key = JSON.stringify(question);
    if (pending?.key === key) return;
    if (pending) {
      pending.controller.abort();
      shown = undefined;
    }
    if (shown?.key !== key || shown.version !== version) void load(question, key, version);
  }

  return { element, show };
}
