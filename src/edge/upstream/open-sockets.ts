import type { Socket } from 'node:net';

/** The account that used a connection last. */
export interface SocketOwner {
  /** Its connections that now wait in a pool, the longest idle first. */
  readonly idle: Set<Socket>;
}

interface SocketState {
  owner: SocketOwner | undefined;
  isRetired: boolean;
}

/**
 * Every connection of this process to an upstream. Pools say here which of theirs are idle, and must expect any of those
 * to be destroyed at any time.
 */
export class UpstreamSockets {
  private readonly open = new Map<Socket, SocketState>();
  /** The longest idle comes first. */
  private readonly idle = new Set<Socket>();

  constructor(readonly capacity: number) {}

  /** Closes idle connections until one more fits. ConnectionLimits sees to it that those in use always do. */
  makeRoom(): void {
    for (const socket of this.idle) {
      if (this.open.size < this.capacity) return;
      this.retire(socket);
    }
  }

  add(socket: Socket): void {
    this.open.set(socket, { owner: undefined, isRetired: false });
    socket.once('close', () => this.remove(socket));
  }

  markBusy(socket: Socket, owner: SocketOwner | undefined): void {
    const state = this.open.get(socket);
    if (!state) return;
    if (this.idle.delete(socket)) state.owner?.idle.delete(socket);
    state.owner = owner;
  }

  /** False means that the connection may not serve again, and its pool is to close it. */
  markIdle(socket: Socket): boolean {
    const state = this.open.get(socket);
    if (!state || state.isRetired) return false;
    this.idle.add(socket);
    state.owner?.idle.add(socket);
    return true;
  }

  isUsable(socket: Socket): boolean {
    return this.open.get(socket)?.isRetired === false;
  }

  /** Closes a connection now if it is idle, and otherwise when what it carries has ended. */
  retire(socket: Socket): void {
    const state = this.open.get(socket);
    if (state) state.isRetired = true;
    if (!this.idle.has(socket)) return;
    this.remove(socket);
    socket.destroy();
  }

  destroyAll(reason: Error): void {
    for (const socket of this.open.keys()) socket.destroy(reason);
  }

  private remove(socket: Socket): void {
    this.markBusy(socket, undefined);
    this.open.delete(socket);
  }
}
