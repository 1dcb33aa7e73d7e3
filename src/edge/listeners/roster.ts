import type { Socket } from 'node:net';
import type { ClientTimeouts } from './reception';

/** A client's connection, in whichever protocol it has come to speak. */
export interface Attendee {
  readonly socket: Socket;
  /** What it writes through, if the socket's own count of bytes misses some. */
  readonly outbox?: { readonly written: number };
  /**
   * What it waits for: the next HTTP/1 `request` or HTTP/2 `stream`, more of a `body`, a `response` from the pipeline,
   * or `nothing` that the roster should time.
   */
  readonly awaiting: 'request' | 'stream' | 'body' | 'response' | 'nothing';
  /** How many requests have begun. */
  readonly served: number;
  /** The request has taken too long: says so if it can, and closes. */
  expire(): void;
  /** Takes no request after the next. */
  drain(): void;
}

type Stage = 'head' | 'idle' | 'upload' | 'download' | 'half-closed' | 'closing' | 'free';

interface Watch {
  attendee: Attendee;
  stage: Stage;
  /** Any change in it is progress, and starts the wait afresh. */
  mark: number;
  waitedMs: number;
  /** How much had been read when the connection fell idle. */
  idleAt: number;
}

/** A socket closed with input unread is reset, which can destroy the response. So the client gets time to close first. */
const LINGER_MS = 5000;

/** A connection that is idle when draining begins may have a request on its way. */
const LAST_CALL_MS = 500;

function observe(watch: Watch): [stage: Stage, mark: number] {
  const { socket, awaiting, served } = watch.attendee;
  // A tunnel may be silent for ever, but not once its client has closed its side.
  if (awaiting === 'nothing') return socket.readableEnded ? ['download', socket.bytesWritten] : ['free', 0];
  const written = watch.attendee.outbox?.written ?? socket.bytesWritten;
  if (socket.writableLength > 0) return ['download', written - socket.writableLength];
  if (socket.writableEnded) return ['closing', 0];
  if (awaiting === 'body') return ['upload', socket.bytesRead];
  if (awaiting === 'response') return socket.readableEnded ? ['half-closed', written] : ['free', 0];
  if (awaiting === 'stream') return ['idle', served];
  if (watch.mark !== served || (watch.stage !== 'idle' && watch.stage !== 'head')) watch.idleAt = socket.bytesRead;
  return [served === 0 || socket.bytesRead > watch.idleAt ? 'head' : 'idle', served];
}

/** The open connections of a port. One timer looks them over for slow clients, so that no request needs its own. */
export class Roster {
  private readonly watches = new Map<Socket, Watch>();
  private readonly limits: Record<Stage, number>;
  private readonly periodMs: number;
  private timer: NodeJS.Timeout | undefined = undefined;
  private readonly drainers: (() => void)[] = [];

  constructor(timeouts: ClientTimeouts) {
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

  /** Enters a connection by its TCP socket, or notes that it now speaks another protocol. */
  enter(tcp: Socket, attendee: Attendee): void {
    if (tcp.destroyed) return;
    if (!this.watches.has(tcp)) tcp.once('close', () => this.leave(tcp));
    this.watches.set(tcp, { attendee, stage: 'free', mark: 0, waitedMs: 0, idleAt: 0 });
    this.timer ??= setInterval(() => this.sweep(), this.periodMs).unref();
    if (this.drainers.length > 0) attendee.drain();
  }

  /** Resolves when every connection has closed. Those that outlast the deadline are cut. */
  async drain(deadlineMs: number): Promise<void> {
    if (this.watches.size === 0) return;
    const empty = new Promise<void>((resolve) => this.drainers.push(resolve));
    for (const stage of ['head', 'idle', 'closing'] as const) {
      this.limits[stage] = Math.min(this.limits[stage], LAST_CALL_MS);
    }
    for (const { attendee } of this.watches.values()) attendee.drain();
    const deadline = setTimeout(() => this.cut(), deadlineMs);
    await empty;
    clearTimeout(deadline);
  }

  private cut(): void {
    for (const [tcp, { attendee }] of this.watches) {
      attendee.socket.destroy();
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
    for (const watch of this.watches.values()) {
      const [stage, mark] = observe(watch);
      watch.waitedMs = stage === watch.stage && mark === watch.mark ? watch.waitedMs + this.periodMs : 0;
      watch.stage = stage;
      watch.mark = mark;
      if (watch.waitedMs < this.limits[stage]) continue;
      const { attendee } = watch;
      const isAsking = (stage === 'head' && attendee.socket.bytesRead > 0) || stage === 'upload';
      if (isAsking || attendee.awaiting === 'stream') attendee.expire();
      else attendee.socket.destroy();
    }
  }
}

/** A connection that has yet to show its protocol, or a tunnel. */
export function plainAttendee(socket: Socket, awaiting: 'request' | 'nothing'): Attendee {
  return { socket, awaiting, served: 0, expire: () => socket.destroy(), drain: () => {} };
}
