import type { Socket } from 'node:net';

/**
 * A connection to an endpoint, from the start of its dial until it has closed. Pools and limits keep track of this and not of
 * a socket, because which socket it will be is known only once one of the endpoint's addresses has answered.
 */
export class Link {
  private opened: Socket | undefined = undefined;
  private readonly closeListeners: (() => void)[] = [];

  constructor(private readonly abortDial: (reason: Error | undefined) => void) {}

  /** To be read only after the dial has succeeded. */
  get socket(): Socket {
    if (!this.opened) throw new Error('The connection has not opened.');
    return this.opened;
  }

  /** Closes it, or stops its dial. The dial reports a failure only if there is a `reason`. */
  destroy(reason?: Error): void {
    if (this.opened) this.opened.destroy(reason);
    else this.abortDial(reason);
  }

  /** Calls back when the socket has closed, or after the dial has failed or been stopped. */
  onClose(listener: () => void): void {
    this.closeListeners.push(listener);
  }

  /** For the dialer, when it has succeeded. */
  open(socket: Socket): void {
    this.opened = socket;
    socket.once('close', () => this.closed());
  }

  /** For the dialer, when it has given up. */
  closed(): void {
    for (const listener of this.closeListeners.splice(0)) listener();
  }
}
