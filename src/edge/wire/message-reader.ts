import type { Socket } from 'node:net';

export interface MessageHead {
  /** Of a request. Empty for a method that HTTP does not have. */
  readonly method: string;
  readonly target: string;
  /** Of a response. */
  readonly status: number;
  readonly major: number;
  readonly minor: number;
  /** Names and values in turn. */
  readonly lines: string[];
  readonly keepAlive: boolean;
}

export interface MessageListener {
  /** The first byte of a response. */
  onBegin?(): void;
  /** Returns false for a response that has no body whatever its headers say. */
  onHead(head: MessageHead): boolean;
  onBody(chunk: Uint8Array): void;
  onComplete(trailers: string[] | undefined): void;
  /** The message just completed was an upgrade. True takes the socket back, with what followed still to be read. */
  onUpgrade(): boolean;
  /** `code` is llhttp's, such as HPE_HEADER_OVERFLOW. No message follows. */
  onError(code: string): void;
  /** All that has arrived has been parsed. */
  onParsed(): void;
}

/**
 * Parses the HTTP/1 messages that arrive on a socket, until it closes. It never calls its listener during construction.
 */
export interface MessageReader {
  /** Stops or resumes reading. Messages in bytes that were read before the pause may still be reported. */
  setPaused(paused: boolean): void;
}

export type OpenReader = (socket: Socket, maxHeadBytes: number, listener: MessageListener) => MessageReader;

/** Whether a response has a body, if only an empty one. RFC 9112, section 6.3. */
export function responseHasBody(method: string, status: number): boolean {
  return status >= 200 && status !== 204 && status !== 304 && method !== 'HEAD';
}
