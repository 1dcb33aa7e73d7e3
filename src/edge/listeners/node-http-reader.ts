import { createServer, IncomingMessage, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { Fields } from '../../engine/http/fields';
import type { MessageListener, MessageReader } from '../wire/message-reader';
import { type ParseError, RawTargetRepair } from '../wire/raw-target';
import { asksForWebSocket } from './http1-request';

const BLANK_LINE = '\n\r\n';

/**
 * Cuts a read so that the head of any request with Upgrade ends a piece. Given more, Node 26 would parse the body too
 * before it reports the upgrade, and the request could not be parsed again. A cut in any other place does no harm.
 */
function cutAfterUpgrades(read: Buffer): Buffer[] {
  const text = read.toString('latin1');
  // A head that began in an earlier read ends at the first blank line, which may have begun there too.
  const ends = [/^\r?\n/.exec(text)?.[0].length ?? 0];
  const upgrade = /upgrade/gi;
  for (let blank = text.indexOf(BLANK_LINE); blank >= 0; ) {
    upgrade.lastIndex = blank + BLANK_LINE.length;
    ends.push(upgrade.lastIndex);
    blank = upgrade.test(text) ? text.indexOf(BLANK_LINE, upgrade.lastIndex) : -1;
  }
  ends.push(read.length);
  return ends.map((end, index) => read.subarray(ends[index - 1] ?? 0, end)).filter(({ length }) => length > 0);
}

/**
 * Reads requests with node:http's public API, for where its parser cannot be had directly. The server is given a
 * stream in place of the socket, and what it writes there is dropped: both readers share all that follows parsing.
 */
export function readWithNodeHttp(socket: Socket, maxHeadBytes: number, listener: MessageListener): MessageReader {
  const rawTargets = new RawTargetRepair(maxHeadBytes);
  // The stream is given one piece at a time, so that the others are still here if it has to be replaced.
  const pieces: Buffer[] = [];
  let stream: Duplex | undefined;
  let isPumping = false;

  class Request extends IncomingMessage {
    response: ServerResponse | undefined;

    override push(chunk: Uint8Array | null): boolean {
      if (chunk) {
        rawTargets.sawBody(chunk);
        listener.onBody(chunk);
      } else if (this.response) {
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
    rawTargets.sawHead();
    listener.onHead({ method, target, status: 0, major, minor, lines: [...request.rawHeaders], keepAlive });
  }

  /** The server gives its stream up at any Upgrade. One that is declined is parsed again, without that header. */
  function reportUpgrade(request: Request, given: Duplex, unparsed: Buffer): void {
    const { method = '', url, httpVersion } = request;
    const fields = new Fields([...request.rawHeaders]);
    if (unparsed.length > 0) pieces.unshift(unparsed);
    given.destroy();
    stream?.destroy();
    stream = undefined;
    if (method === 'CONNECT' || asksForWebSocket({ method, version: `HTTP/${httpVersion}`, fields })) {
      report(request);
      listener.onComplete(undefined);
      if (listener.onUpgrade())
        socket
          .off('data', feed)
          .pause()
          .unshift(Buffer.concat(pieces.splice(0)));
      listener.onParsed();
      return;
    }
    fields.remove('upgrade');
    restart(Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${fields.text}\r\n`, 'latin1'));
  }

  function reportError(error: ParseError & { readonly rawPacket?: Buffer }): void {
    const repaired = error.rawPacket && rawTargets.repair(error, error.rawPacket);
    if (repaired) restart(repaired);
    else listener.onError(error.code ?? 'HPE_INTERNAL');
  }

  /** Replaces the parser, and gives the new one these bytes before those that are waiting. */
  function restart(bytes: Buffer): void {
    stream?.destroy();
    stream = open();
    pieces.unshift(bytes);
    pump();
  }

  function open(): Duplex {
    const options = { IncomingMessage: Request, maxHeaderSize: maxHeadBytes, requireHostHeader: false };
    const server = createServer({ ...options, insecureHTTPParser: false, keepAliveTimeout: 0 }, report);
    server.maxHeadersCount = 0;
    server.on('checkContinue', report).on('checkExpectation', report);
    server.on('upgrade', reportUpgrade).on('connect', reportUpgrade);
    server.on('clientError', reportError);
    const opened = new Duplex({ read: () => {}, write: (_chunk, _encoding, done) => done() });
    server.emit('connection', opened);
    return opened.on('data', (piece: Buffer) => {
      if (opened === stream) rawTargets.remember(piece);
      listener.onParsed();
      pump();
    });
  }

  function feed(bytes: Buffer): void {
    if (!stream || stream.destroyed) return;
    pieces.push(...cutAfterUpgrades(bytes));
    pump();
  }

  function pump(): void {
    if (isPumping) return;
    isPumping = true;
    while (pieces.length > 0 && stream?.readableLength === 0 && !stream.destroyed) stream.push(pieces.shift());
    isPumping = false;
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
