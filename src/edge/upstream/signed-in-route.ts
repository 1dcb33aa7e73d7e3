import type { Fields } from '../../engine/http/fields';
import type { Call, Caller, CallOptions } from './call';
import type { Peer } from './peer';
import type { PinnedConnection } from './pinned-connection';
import { continuesHandshake, type SignInScope, type SignIns, signsInConnection } from './sign-in';

/** How long one response may keep the client's other requests from the connection, before they go without it. */
const TURN_WAIT_MS = 1000;

/** Steers the tries of one request to the connection that its client has signed in on, or is signing in on. */
export class SignedInRoute {
  private readonly hasCredentials: boolean;
  /** The connection of the present try. */
  private pin: PinnedConnection | undefined = undefined;
  private stopWaiting: (() => void) | undefined = undefined;

  constructor(
    private readonly signIns: SignIns,
    private readonly scope: SignInScope,
    fields: Fields,
  ) {
    this.hasCredentials = signsInConnection(fields.get('authorization'));
  }

  /** The endpoint that the client stays on, if it has one. */
  get peer(): Peer | undefined {
    return this.signIns.find(this.scope)?.peer;
  }

  /**
   * Returns true, and calls back later, if the connection is taken by another request of the same HTTP/2 client. A
   * request with credentials never waits, since it can sign in a connection of its own.
   */
  waitForTurn(proceed: () => void): boolean {
    const pin = this.hasCredentials ? undefined : this.signIns.find(this.scope);
    if (!pin?.isBusy) return false;
    const timer = setTimeout(() => pin.close(), TURN_WAIT_MS);
    const leaveQueue = pin.whenFree(() => {
      clearTimeout(timer);
      proceed();
    });
    this.stopWaiting = () => {
      clearTimeout(timer);
      leaveQueue();
    };
    return true;
  }

  send(peer: Peer, options: CallOptions, caller: Caller): Call {
    const known = this.signIns.find(this.scope);
    if (known?.peer === peer && !known.isBusy) this.pin = known;
    else if (this.hasCredentials) this.pin = this.signIns.open(this.scope, peer);
    // With no pinned connection and no credentials, it goes on a shared one, and the origin will ask the client to sign
    // in.
    return (this.pin ?? peer).send(options, caller);
  }

  answered(status: number, fields: Fields): void {
    if (this.scope.proxiedFor !== undefined && !continuesHandshake(status, fields)) this.unpin();
  }

  /** No other request will use the connection of the present try. */
  unpin(): void {
    this.pin?.close();
  }

  /** The try, or the wait for one, is over. */
  release(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
    this.pin?.release();
    this.pin = undefined;
  }
}
