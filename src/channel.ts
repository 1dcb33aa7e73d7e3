import { ConfigError, type Problem, UserError } from './model/problem';

/** Carries messages between two processes, in order. A message is anything that structured cloning can copy. */
export interface Transport {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  onClose(listener: () => void): void;
}

/** The name under which one process offers a set of methods to the other. The type ties both ends to one interface. */
export type ServiceName<Service> = string & { readonly methods?: Service };

type Reply = (value?: unknown) => void;
type Dispatch = (method: string, argument: unknown, reply: Reply | undefined) => void;

/** Each method takes one argument and, if it has an answer, a callback. A call costs no promise. */
type CallbackService<Service> = { [Name in keyof Service]: (argument: never, reply: never) => void };
type AsyncService<Service> = { [Name in keyof Service]: (...args: never[]) => Promise<unknown> };

/** A call has an `id` if it wants an answer, and the answer has the same one. */
type ChannelMessage =
  | { readonly service: string; readonly method: string; readonly argument: unknown; readonly id: number | undefined }
  | { readonly id: number; readonly value: unknown };

/** How an asynchronous method ended. Cloning would lose the class of an error, which decides how it is shown. */
type Settlement =
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'config-error'; readonly problems: readonly Problem[] }
  | { readonly kind: 'user-error' | 'internal-error'; readonly message: string };

function settlementOf(error: unknown): Settlement {
  if (error instanceof ConfigError) return { kind: 'config-error', problems: error.problems };
  if (error instanceof UserError) return { kind: 'user-error', message: error.message };
  return { kind: 'internal-error', message: (error instanceof Error && error.stack) || String(error) };
}

function resultOf(settlement: Settlement): unknown {
  if (settlement.kind === 'result') return settlement.result;
  if (settlement.kind === 'config-error') throw new ConfigError(settlement.problems);
  const { kind, message } = settlement;
  throw kind === 'user-error' ? new UserError(message) : new Error(`In another process: ${message}`);
}

/** An object whose methods are made by `make` when they are first asked for. It is no thenable, whatever is asked. */
function lazyMethods<Service>(make: (method: string) => unknown): Service {
  const methods: Record<string, unknown> = Object.create(null);
  const get = (_: unknown, name: string): unknown => {
    if (name !== 'then') methods[name] ??= make(name);
    return methods[name];
  };
  return new Proxy(methods, { get }) as Service;
}

export class ChannelClosed extends Error {
  override readonly name = 'ChannelClosed';

  constructor() {
    super('The other process has ended.');
  }
}

/**
 * The one line between the primary and a worker. Either end may provide named services, and use those of the other.
 * Calls and answers keep their order across all services, and those of one turn of the event loop travel as one message.
 * A service must be provided before the other end calls it.
 */
export class Channel {
  private readonly services = new Map<string, Dispatch>();
  private readonly replies = new Map<number, Reply>();
  private readonly closeListeners = new Set<() => void>();
  private outbox: ChannelMessage[] = [];
  private lastId = 0;
  private isOpen = true;

  constructor(private readonly transport: Transport) {
    transport.onMessage((batch) => {
      if (this.isOpen) for (const message of batch as ChannelMessage[]) this.receive(message);
    });
    transport.onClose(() => {
      this.isOpen = false;
      for (const listener of this.closeListeners) listener();
    });
  }

  onClose(listener: () => void): void {
    this.closeListeners.add(listener);
  }

  provide<Service extends CallbackService<Service>>(name: ServiceName<Service>, service: Service): void {
    this.services.set(name, (method, argument, reply) =>
      service[method as keyof Service](argument as never, reply as never),
    );
  }

  /** Once the channel has closed, calls go nowhere and no callback is called. */
  use<Service extends CallbackService<Service>>(name: ServiceName<Service>): Service {
    return lazyMethods((method) => (argument: unknown, reply?: Reply) => this.call(name, method, argument, reply));
  }

  provideAsync<Service extends AsyncService<Service>>(name: ServiceName<Service>, service: Service): void {
    this.services.set(name, async (method, args, reply) => {
      try {
        reply?.({ kind: 'result', result: await service[method as keyof Service](...(args as never[])) });
      } catch (error) {
        reply?.(settlementOf(error));
      }
    });
  }

  /** A method rejects with the other end's error, or with a ChannelClosed. */
  useAsync<Service extends AsyncService<Service>>(name: ServiceName<Service>): Service {
    return lazyMethods(
      (method) =>
        (...args: unknown[]) =>
          this.callAsync(name, method, args).then(resultOf),
    );
  }

  /** Sends at once what would otherwise go at the end of this turn. */
  flush(): void {
    const batch = this.outbox;
    this.outbox = [];
    if (this.isOpen && batch.length > 0) this.transport.send(batch);
  }

  private callAsync(service: string, method: string, args: unknown[]): Promise<Settlement> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new ChannelClosed());
      if (this.isOpen) this.closeListeners.add(giveUp);
      else giveUp();
      this.call(service, method, args, (settlement) => {
        this.closeListeners.delete(giveUp);
        resolve(settlement as Settlement);
      });
    });
  }

  private call(service: string, method: string, argument: unknown, reply: Reply | undefined): void {
    if (!this.isOpen) return;
    if (reply) this.replies.set(++this.lastId, reply);
    this.send({ service, method, argument, id: reply && this.lastId });
  }

  private send(message: ChannelMessage): void {
    if (this.outbox.length === 0) setImmediate(() => this.flush());
    this.outbox.push(message);
  }

  private receive(message: ChannelMessage): void {
    if ('service' in message) {
      const { service, method, argument, id } = message;
      const dispatch = this.services.get(service);
      if (!dispatch) throw new Error(`The service ${service} was called before it was provided.`);
      dispatch(method, argument, id === undefined ? undefined : (value) => this.send({ id, value }));
    } else {
      const reply = this.replies.get(message.id);
      this.replies.delete(message.id);
      reply?.(message.value);
    }
  }
}
