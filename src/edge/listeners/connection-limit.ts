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
    /** A refusal takes an open file too, since a client has to get through TLS and send a request to be told. */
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
    // The oldest has had the longest to ask, so it is the least likely to be waiting for its answer.
    const [oldest] = this.refusing;
    if (oldest && this.refusing.size >= this.mostRefusing) this.refusing.delete(oldest.destroy());
    this.refusing.add(socket.on('close', () => this.refusing.delete(socket)));
    return false;
  }

  private readonly release = (): void => {
    this.open--;
  };
}
