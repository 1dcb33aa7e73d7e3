import type { Readable } from 'node:stream';
import type { Call } from './call';

/** A longer body is not kept, so its request is not retried; a mirror this far behind is dropped. */
export const REPLAY_BYTES = 2 ** 20;

/** How much is read while there is no connection to send it on. */
const READ_AHEAD_BYTES = 64 * 2 ** 10;

export interface UploadListener {
  /** Called once for each chunk of the body, however many tries send it. */
  uploaded(chunk: Uint8Array): void;
  uploadEnded(): void;
  /** The client stopped before the end. */
  uploadLost(): void;
  /** Called with true when the endpoint stops reading the body, and with false when it reads again. */
  uploadBlocked(blocked: boolean): void;
}

/**
 * Streams a request body to the current try, and keeps a copy so that a retry can send it again.
 *
 * - Detached, before the first try connects and between tries: it reads up to READ_AHEAD_BYTES, and then pauses the
 *   client.
 * - Attached: the copy is sent first, and then each new chunk. The client is paused while the endpoint is behind.
 * - Stopped, which is final: the rest of the body is read and discarded, and the listener hears nothing more.
 *
 * The copy is dropped when it passes REPLAY_BYTES or on `forget`. After that `replayable` is false, and no other try
 * may be attached.
 */
export class Upload {
  ended = false;
  private bytes = 0;
  private kept: Uint8Array[] | undefined = [];
  private call: Call | undefined = undefined;
  private stopped = false;

  constructor(
    private readonly body: Readable,
    private readonly listener: UploadListener,
  ) {
    body.on('data', (chunk: Uint8Array) => this.take(chunk));
    body.on('end', () => {
      if (this.stopped) return;
      this.ended = true;
      this.call?.end();
      listener.uploadEnded();
    });
    const lost = (): void => {
      if (!this.ended && !this.stopped) listener.uploadLost();
    };
    body.on('error', lost).on('close', lost);
    if (body.destroyed) process.nextTick(lost);
    body.resume();
  }

  get replayable(): boolean {
    return this.kept !== undefined;
  }

  /** Sends the body from its start. */
  attach(call: Call): void {
    this.call = call;
    let flowing = true;
    for (const chunk of this.kept ?? []) flowing = call.write(chunk);
    if (this.ended) call.end();
    else this.pace(flowing);
  }

  detach(): void {
    this.call = undefined;
  }

  drained(): void {
    if (!this.ended) this.pace(true);
  }

  /** Drops the copy of the body, when no retry can follow. */
  forget(): void {
    this.kept = undefined;
  }

  /** Discards the rest of the body, so that the client can finish sending and read its response. */
  stop(): void {
    this.stopped = true;
    this.detach();
    this.forget();
    this.body.resume();
  }

  private take(chunk: Uint8Array): void {
    if (this.stopped) return;
    this.bytes += chunk.length;
    this.listener.uploaded(chunk);
    this.kept?.push(chunk);
    if (!this.call) {
      if (this.bytes >= READ_AHEAD_BYTES) this.body.pause();
      return;
    }
    if (this.bytes > REPLAY_BYTES) this.forget();
    if (!this.call.write(chunk)) this.pace(false);
  }

  private pace(flowing: boolean): void {
    if (flowing) this.body.resume();
    else this.body.pause();
    this.listener.uploadBlocked(!flowing);
  }
}
