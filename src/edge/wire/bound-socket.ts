// Node has no public way to hold a listening socket without accepting from it. This file uses the function that
// node:cluster itself uses for that.

import * as net from 'node:net';
import { getSystemErrorName } from 'node:util';
import type { ListenAddress } from './address';

/**
 * A bound TCP socket that this process does not accept from until it gives it to `server.listen`. It can be sent to
 * another process, and the port stays open for as long as any process has a copy.
 */
export interface BoundSocket {
  close(): void;
  getsockname(found: Partial<net.AddressInfo>): number;
}

type Bind = (
  address: string,
  port: number,
  family: number,
  descriptor: undefined,
  flags: number,
) => BoundSocket | number;

/** libuv's UV_TCP_REUSEPORT. */
const REUSE_PORT = 2;

/** Node has `reusePort` from 22.12 and 23.1 on, and only Linux is known here to spread connections by it. */
export function hasReusePort(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return process.platform === 'linux' && (major > 23 || (major === 23 && minor >= 1) || (major === 22 && minor >= 12));
}

function systemError(errno: number): NodeJS.ErrnoException {
  const code = getSystemErrorName(errno);
  return Object.assign(new Error(code), { code });
}

/**
 * The address that a socket is bound to. Throws EADDRINUSE if it was taken, since libuv defers that error from `bind`.
 */
export function addressOf(socket: BoundSocket): ListenAddress {
  const found: Partial<net.AddressInfo> = {};
  const errno = socket.getsockname(found);
  if (errno !== 0) throw systemError(errno);
  return { host: found.address ?? '', port: found.port ?? 0 };
}

/** The host is an address, not a name. Throws the system's error. */
export function bindSocket({ host, port }: ListenAddress, reusePort: boolean): BoundSocket {
  const bind = (net as unknown as { _createServerHandle: Bind })._createServerHandle;
  const socket = bind(host, port, net.isIP(host), undefined, reusePort ? REUSE_PORT : 0);
  if (typeof socket === 'number') throw systemError(socket);
  try {
    addressOf(socket);
    return socket;
  } catch (error) {
    socket.close();
    throw error;
  }
}

/** Casts a socket for a child process's `send`, which accepts a bare handle although its types do not say so. */
export function sendable(socket: BoundSocket): net.Server {
  return socket as unknown as net.Server;
}
