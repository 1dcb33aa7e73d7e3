import type { Notice, Store } from '../store/store';

/** An ordered channel between the primary and one worker, for what structured cloning can carry. */
export interface Port {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  onClose(listener: () => void): void;
}

/** `id` is there if an answer is wanted. */
export type ToHub =
  | { readonly kind: 'hello' }
  | { readonly kind: 'call'; readonly method: keyof Store; readonly call: unknown; readonly id: number | undefined }
  | { readonly kind: 'usage'; readonly memoryBytes: number }
  | Answer;

export type ToWorker = { readonly kind: 'notice'; readonly notice: Notice; readonly id: number | undefined } | Answer;

interface Answer {
  readonly kind: 'answer';
  readonly id: number;
  readonly value: unknown;
}

/** Carries questions and their answers over a port. All that one turn of the event loop sends goes as one message. */
export class Channel<Out, In extends { readonly kind: string }> {
  private outbox: (Out | Answer)[] = [];
  private readonly askers = new Map<number, (value: never) => void>();
  private lastId = 0;
  private isOpen = true;

  constructor(
    private readonly port: Port,
    receive: (message: Exclude<In, Answer>) => void,
  ) {
    port.onMessage((batch) => {
      for (const message of this.isOpen ? (batch as In[]) : []) {
        if (message.kind === 'answer') this.settle(message as In & Answer);
        else receive(message as Exclude<In, Answer>);
      }
    });
    port.onClose(() => {
      this.isOpen = false;
    });
  }

  send(message: Out | Answer): void {
    if (this.outbox.push(message) === 1) setImmediate(() => this.flush());
  }

  /** The id to send with a question whose answer `reply` waits for. */
  expect(reply: ((value: never) => void) | undefined): number | undefined {
    if (!reply) return undefined;
    this.askers.set(++this.lastId, reply);
    return this.lastId;
  }

  /** How to answer the question that came with this id. */
  answerer(id: number | undefined): ((value?: unknown) => void) | undefined {
    return id === undefined ? undefined : (value) => this.send({ kind: 'answer', id, value });
  }

  flush(): void {
    const batch = this.outbox;
    this.outbox = [];
    if (this.isOpen && batch.length > 0) this.port.send(batch);
  }

  private settle({ id, value }: Answer): void {
    const reply = this.askers.get(id);
    this.askers.delete(id);
    reply?.(value as never);
  }
}
