import type { Socket } from 'node:net';
import type { ClientTimeouts } from './context';
import { readSendQueues } from './send-queues';

/** A client's connection, in whichever protocol it has come to speak. */
export interface TrackedConnection {
  readonly socket: Socket;
  /** Counts the bytes written, for a connection that writes past the socket's stream and so past `bytesWritten`. */
  readonly outbox?: { readonly written: number };
  /**
   * What it waits for: the next HTTP/1 `request` or HTTP/2 `stream`, more of a `body`, a `response` from the pipeline,
   * or `nothing` that the tracker should time.
   */
  readonly awaiting: 'request' | 'stream' | 'body' | 'response' | 'nothing';
  /** How many requests have begun. */
  readonly served: number;
  /** Set by HTTP/2, which applies the stall timeout to each of its responses itself. */
  readonly downloads?: {
    /** Whether any of them is waiting for the client to read. */
    isWaiting(): boolean;
    /** The client has read some more. */
    progressed(): void;
  };
  /** Called when a request has taken too long to arrive. The connection answers 408 if it can, and closes. */
  expire(): void;
  /** Asks the connection to close gracefully: it serves at most one more request. */
  drain(): void;
}

/** How long connections may go on once their port has closed. */
export interface Drain {
  /** What is still open after this is cut. */
  readonly deadlineMs: number;
  /** How long a connection may be idle. Its client may have a request on the way, which closing it would lose. */
  readonly lastCallMs?: number;
}

/**
 * What a connection is waiting for, which decides the timeout that applies:
 *
 * - `head`: a TLS handshake, or the rest of a request head (nginx's client_header_timeout).
 * - `idle`: the next request (keepalive_timeout).
 * - `upload`: more of a request body (client_body_timeout).
 * - `download`: the client, to read more of a response (send_timeout).
 * - `half-closed`: more of a response, for a client that has closed its side and may have left.
 * - `closing`: the client, to close its side after the edge has closed its own (lingering_time).
 * - `free`: an origin or the other end of a tunnel. The client is not timed.
 */
type Activity = 'head' | 'idle' | 'upload' | 'download' | 'half-closed' | 'closing' | 'free';

interface Watch {
  connection: TrackedConnection;
  activity: Activity;
  /** A count of bytes or of requests, depending on the activity. When it changes, the wait starts again. */
  mark: number;
  waitedMs: number;
  /** How much had been read when the connection fell idle. */
  idleAt: number;
  /** How much the kernel had yet to send to a slow client, when that was last looked up. */
  queued: number | undefined;
}

/** A socket closed with input unread is reset, which can destroy the response. So the client gets time to close first. */
const LINGER_MS = 5000;

const LAST_CALL_MS = 500;

/** How long a client may take to send a request while its port is draining, or the process is short of connections. */
export const HURRIED_MS = 5000;

/** How often the kernel is asked about slow clients within one stall timeout. */
const LOOKS_PER_STALL = 8;

function observe(watch: Watch): [activity: Activity, mark: number] {
  const { socket, awaiting, served } = watch.connection;
  // A tunnel may be silent for ever, but not once its client has closed its side.
  if (awaiting === 'nothing') return socket.readableEnded ? ['download', socket.bytesWritten] : ['free', 0];
  const written = watch.connection.outbox?.written ?? socket.bytesWritten;
  if (socket.writableLength > 0) return ['download', written - socket.writableLength];
  if (socket.writableEnded) return ['closing', 0];
  if (awaiting === 'body') return ['upload', socket.bytesRead];
  if (awaiting === 'response') return socket.readableEnded ? ['half-closed', written] : ['free', 0];
  if (awaiting === 'stream') return ['idle', served];
  if (watch.mark !== served || (watch.activity !== 'idle' && watch.activity !== 'head'))
    watch.idleAt = socket.bytesRead;
  return [served === 0 || socket.bytesRead > watch.idleAt ? 'head' : 'idle', served];
}

/**
 * Holds the open connections of a port, times out slow clients, and drains the port when it closes.
 *
 * Requests set no timers. Instead one timer sweeps all connections, works out the Activity of each from its socket's
 * counters, and adds up how long that has lasted with no progress. So a timeout is never early, and can be late by two
 * sweeps. A connection is tracked from `track` until its TCP socket closes.
 */
export class ConnectionTracker {
  private readonly watches = new Map<Socket, Watch>();
  private readonly limits: Record<Activity, number>;
  private readonly periodMs: number;
  private timer: NodeJS.Timeout | undefined = undefined;
  /** Resolves each pending `drain`. The port is draining if there is any. */
  private readonly drainers: (() => void)[] = [];
  /** When the kernel's send queues were last read. It is infinite during a read, so that two never overlap. */
  private lookedAt = 0;

  constructor(
    timeouts: ClientTimeouts,
    private readonly isCrowded: () => boolean = () => false,
  ) {
    this.limits = {
      head: timeouts.headTimeoutMs,
      idle: timeouts.keepAliveTimeoutMs,
      upload: timeouts.stallTimeoutMs,
      download: timeouts.stallTimeoutMs,
      'half-closed': timeouts.halfClosedTimeoutMs,
      closing: Math.min(LINGER_MS, timeouts.stallTimeoutMs),
      free: Number.POSITIVE_INFINITY,
    };
    this.periodMs = Math.min(LAST_CALL_MS, Math.min(...Object.values(this.limits)) / 2);
  }

  /** Starts tracking a TCP socket. Call it again with the new connection once its protocol is known. */
  track(tcp: Socket, connection: TrackedConnection): void {
    if (tcp.destroyed) return;
    if (!this.watches.has(tcp)) tcp.once('close', () => this.leave(tcp));
    this.watches.set(tcp, { connection, activity: 'free', mark: 0, waitedMs: 0, idleAt: 0, queued: undefined });
    this.timer ??= setInterval(() => this.sweep(), this.periodMs).unref();
    if (this.drainers.length > 0) connection.drain();
  }

  /** Resolves when every connection has closed. Those that outlast the deadline are cut. */
  async drain({ deadlineMs, lastCallMs = LAST_CALL_MS }: Drain): Promise<void> {
    if (this.watches.size === 0) return;
    const empty = new Promise<void>((resolve) => this.drainers.push(resolve));
    const { limits } = this;
    limits.head = Math.min(limits.head, HURRIED_MS);
    limits.idle = Math.min(limits.idle, lastCallMs);
    limits.closing = Math.min(limits.closing, LAST_CALL_MS);
    for (const { connection } of this.watches.values()) connection.drain();
    const deadline = setTimeout(() => this.cut(), deadlineMs);
    await empty;
    clearTimeout(deadline);
  }

  private cut(): void {
    for (const [tcp, { connection }] of this.watches) {
      connection.socket.destroy();
      tcp.destroy();
    }
  }

  private leave(tcp: Socket): void {
    this.watches.delete(tcp);
    if (this.watches.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
    for (const resolve of this.drainers) resolve();
  }

  private sweep(): void {
    const hurriedMs = this.isCrowded() ? HURRIED_MS : Number.POSITIVE_INFINITY;
    for (const watch of this.watches.values()) {
      const [activity, mark] = observe(watch);
      watch.waitedMs = activity === watch.activity && mark === watch.mark ? watch.waitedMs + this.periodMs : 0;
      watch.activity = activity;
      watch.mark = mark;
      const isHurried = (activity === 'idle' || activity === 'head') && watch.waitedMs >= hurriedMs;
      if (watch.waitedMs < this.limits[activity] && !isHurried) continue;
      const { connection } = watch;
      const isAsking = (activity === 'head' && connection.socket.bytesRead > 0) || activity === 'upload';
      if (isAsking || connection.awaiting === 'stream') connection.expire();
      else connection.socket.destroy();
    }
    if (performance.now() - this.lookedAt >= this.limits.download / LOOKS_PER_STALL) void this.creditSlowReaders();
  }

  /** Restarts the wait for each client that has read something, although not enough for a write to complete. */
  private async creditSlowReaders(): Promise<void> {
    const waiting = [...this.watches].filter(
      ([, { connection, activity }]) => connection.downloads?.isWaiting() ?? activity === 'download',
    );
    this.lookedAt = Number.POSITIVE_INFINITY;
    const queueOf = waiting.length > 0 ? await readSendQueues() : () => 0;
    this.lookedAt = performance.now();
    for (const [tcp, watch] of waiting) {
      const before = watch.queued;
      watch.queued = queueOf(tcp);
      if (before === undefined || watch.queued >= before) continue;
      if (watch.connection.downloads) watch.connection.downloads.progressed();
      else if (watch.activity === 'download') watch.waitedMs = 0;
    }
  }
}

/** A connection that has yet to show its protocol, or a tunnel. */
export function plainConnection(socket: Socket, awaiting: 'request' | 'nothing'): TrackedConnection {
  return { socket, awaiting, served: 0, expire: () => socket.destroy(), drain: () => {} };
}
