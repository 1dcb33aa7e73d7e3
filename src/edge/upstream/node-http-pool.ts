import { Agent, type ClientRequest, request as httpRequest, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Fields } from '../../engine/fields';
import { type Call, type Caller, type CallOptions, POOL_IDLE_MS, type Pool, RESPONSE_HEAD_BYTES } from './call';
import { type Dial, linkOf } from './dial';
import { http1Fields } from './http1-request';

function agentOf(dial: Dial, keepAlive: boolean): Agent {
  const createConnection = (_options: unknown, done: (error: Error | undefined, socket: Socket) => void): void => {
    const socket = dial('http/1.1', (error) => done(error, socket));
  };
  return Object.assign(new Agent({ keepAlive, timeout: POOL_IDLE_MS }), { createConnection });
}

function follow(outgoing: ClientRequest, caller: Caller): Call {
  let response: IncomingMessage | undefined;
  let connected = false;
  let open = true;
  const call: Call = {
    write: (chunk) => outgoing.write(chunk),
    end: () => outgoing.end(),
    resume: () => response?.resume(),
    cancel: () => {
      if (open) outgoing.destroy();
      open = false;
    },
  };
  const broke = (error: NodeJS.ErrnoException): void => {
    if (!open) return;
    call.cancel();
    if (!connected) caller.broke('connect', error.message);
    else if (error.code?.startsWith('HPE_')) caller.broke('protocol', error.message);
    else caller.broke(outgoing.reusedSocket && !response ? 'stale' : 'reset', error.message);
  };
  outgoing.on('error', broke);
  outgoing.on('socket', (socket) => {
    connected = true;
    if (open) caller.connected(call, linkOf(socket));
  });
  outgoing.on('drain', () => open && caller.drained());
  outgoing.on('information', (info) => open && caller.inform(info.statusCode, new Fields([...info.rawHeaders])));
  outgoing.on('upgrade', (message, socket, rest) => {
    open = false;
    socket.setTimeout(0).unshift(rest);
    caller.upgraded(new Fields([...message.rawHeaders]), socket);
  });
  outgoing.on('response', (message) => {
    response = message;
    message.on('error', broke);
    message.on('data', (chunk: Buffer) => open && !caller.write(chunk) && message.pause());
    message.on('end', () => {
      if (!open) return;
      open = false;
      if (!outgoing.writableEnded) outgoing.destroy();
      caller.end(message.rawTrailers.length > 0 ? new Fields(message.rawTrailers) : undefined);
    });
    if (open) caller.start(message.statusCode ?? 0, new Fields([...message.rawHeaders]));
  });
  return call;
}

/** HTTP/1.1 by Node's public client, for where its parser cannot be had. */
export function nodeHttpPool(dial: Dial): Pool {
  const pooled = agentOf(dial, true);
  const fresh = agentOf(dial, false);
  return {
    send(options: CallOptions, caller: Caller): Call {
      const { method, path, search } = options.request;
      const outgoing = httpRequest({
        // An Agent cannot pick a connection by how long it has been idle.
        agent: options.maxIdleMs < POOL_IDLE_MS ? fresh : pooled,
        method,
        path: path + search,
        headers: http1Fields(options).raw as unknown as Record<string, string>,
        maxHeaderSize: RESPONSE_HEAD_BYTES,
        insecureHTTPParser: false,
      });
      outgoing.maxHeadersCount = 0;
      if (options.hasBody) outgoing.write(Buffer.alloc(0));
      else outgoing.end();
      return follow(outgoing, caller);
    },
  };
}
