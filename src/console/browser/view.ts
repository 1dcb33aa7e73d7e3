import type { Parameters } from './address.js';
import type { Pulse } from './messages.js';
import type { Sample } from './samples.js';

export interface ViewContext {
  readonly parameters: Parameters;
  /** The latest that came. */
  readonly pulse: Pulse | undefined;
  readonly samples: readonly Sample[];
  /** When the latest pulse came, or failed to. */
  readonly now: number;
}

export interface View {
  readonly title: string;
  readonly element: HTMLElement;
  /** Called when it opens, when its parameters change, and at each pulse. */
  update(context: ViewContext): void;
}
