import { createServer, IncomingMessage, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { Fields } from '../../engine/http/fields';
import type { MessageListener, MessageReader } from '../wire/message-reader';
import { asksForWebSocket } from './http1-request';

function* unread(stream: Duplex): Generator<Buffer> {
  stream.removeAllListeners('data');
  while (stream.readableLength > 0) yield stream.read();
}

/**
 * Reads requests with node:http's public API, for where its parser cannot be had directly. The server is given a
 * stream in place of the socket, and what it writes there is dropped: both readers share all that follows parsing.
 */
export function readWithNodeHttp(socket: Socket, maxHeadBytes: number, listener: MessageListener): MessageReader {
  let stream: Duplex | undefined;

  class Request extends IncomingMessage {
    response: ServerResponse | undefined;

    override push(chunk: Uint8Array | null): boolean {
      if (chunk) listener.onBody(chunk);
      else if (this.response) {
        listener.onComplete(undefined);
        // Without this header, node:http would close the stream after an HTTP/1.0 request or an unanswered Expect.
        this.response.writeHead(204, ['Connection', 'keep-alive']).end();
      }
      return true;
    }
  }

  function report(request: Request, response?: ServerResponse): void {
    const { method = '', url: target = '', httpVersionMajor: major, httpVersionMinor: minor } = request;
    const keepAlive = response?.shouldKeepAlive ?? false;
    request.response = response;
    listener.onHead({ method, target, status: 0, major, minor, lines: [...request.rawHeaders], keepAlive });
  }

  /** The server gives its stream up at any Upgrade. One that is declined is parsed again, without that header. */
  function reportUpgrade(request: Request, given: Duplex, unparsed: Buffer): void {
    const { method = '', url, httpVersion } = request;
    const fields = new Fields([...request.rawHeaders]);
    const rest = Buffer.concat([unparsed, ...unread(given)]);
    given.destroy();
    stream = undefined;
    if (method === 'CONNECT' || asksForWebSocket({ method, version: `HTTP/${httpVersion}`, fields })) {
      report(request);
      listener.onComplete(undefined);
      if (listener.onUpgrade()) socket.off('data', feed).pause().unshift(rest);
      listener.onParsed();
      return;
    }
    fields.remove('upgrade');
    stream = open();
    feed(Buffer.concat([Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${fields.text}\r\n`, 'latin1'), rest]));
  }

  function open(): Duplex {
    const options = { IncomingMessage: Request, maxHeaderSize: maxHeadBytes, requireHostHeader: false };
    const server = createServer({ ...options, insecureHTTPParser: false, keepAliveTimeout: 0 }, report);
    server.maxHeadersCount = 0;
    server.on('checkContinue', report).on('checkExpectation', report);
    server.on('upgrade', reportUpgrade).on('connect', reportUpgrade);
    server.on('clientError', (error: NodeJS.ErrnoException) => listener.onError(error.code ?? 'HPE_INTERNAL'));
    const opened = new Duplex({ read: () => {}, write: (_chunk, _encoding, done) => done() });
    server.emit('connection', opened);
    return opened.on('data', () => listener.onParsed());
  }

  function feed(bytes: Buffer): void {
    if (stream && !stream.destroyed) stream.push(bytes);
  }

  stream = open();
  socket
    .on('data', feed)
    .once('close', () => stream?.destroy())
    .resume();
  return {
    setPaused(paused: boolean): void {
      if (stream) socket[paused ? 'pause' : 'resume']();
    },
  };
}
