import type { Socket } from 'node:net';

/** From this share of the bound on, idle connections are closed early to make room. */
const CROWDED_SHARE = 7 / 8;

/** Bounds the client connections of one process, over all its ports. */
export class ConnectionLimit {
  /** How many connections have come past the bound. */
  refused = 0;
  private open = 0;
  /** The connections that are being refused, oldest first. */
  private readonly refusing = new Set<Socket>();

  constructor(
    private readonly most: number,
    /**
     * How many connections may wait for their 503. Each holds an open file until it has finished TLS and sent a
     * request.
     */
    private readonly mostRefusing: number,
  ) {}

  get isFull(): boolean {
    return this.open >= this.most;
  }

  get isCrowded(): boolean {
    return this.open >= this.most * CROWDED_SHARE;
  }

  /** Counts a new connection until it closes. False means that it is past the bound, and is to be refused. */
  admit(socket: Socket): boolean {
    if (!this.isFull) {
      this.open++;
      socket.on('close', this.release);
      return true;
    }
    this.refused++;
    // To make room, close the oldest. It has had the most time to send a request and get its 503.
    const [oldest] = this.refusing;
    if (oldest && this.refusing.size >= this.mostRefusing) {
      oldest.destroy();
      this.refusing.delete(oldest);
    }
    this.refusing.add(socket);
    socket.on('close', () => this.refusing.delete(socket));
    return false;
  }

  private readonly release = (): void => {
    this.open--;
  };
}
