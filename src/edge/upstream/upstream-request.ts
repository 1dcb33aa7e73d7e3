import type { Duplex } from 'node:stream';
import type { Fields } from '../../engine/http/fields';
import { dropHopByHop } from '../../engine/http/hop-by-hop';
import type { Flow, Receiver } from '../../exchange';
import { splice } from '../wire/splice';
import { Alarm } from './alarm';
import { type Call, type Caller, POOL_IDLE_MS, type SocketAddresses, SURELY_OPEN_MS, type TryFailure } from './call';
import { FAILURES, type Reason } from './failure';
import type { ForwardRequest, PeerSelector } from './forward-request';
import type { Permit } from './limits';
import { type Mirror, openMirrors } from './mirror';
import type { Peer } from './peer';
import { backoffMs, isGatewayError, isIdempotent, retriesFailure, retriesResponse } from './retry';
import { SignedInRoute } from './signed-in-route';
import { Upload, type UploadListener } from './upload';

/** One request, from its first try to the end of its response. */
export class UpstreamRequest implements Flow, Caller, UploadListener {
  private phase: 'connecting' | 'waiting' | 'backing-off' | 'responding' | 'over' = 'connecting';
  private readonly tried: Peer[] = [];
  private readonly upload: Upload | undefined;
  private readonly mirrors: readonly Mirror[];
  private readonly silence = new Alarm((delayMs) => this.broke('timeout', `silent for ${delayMs} ms`));
  private deadline: NodeJS.Timeout | undefined = undefined;
  private backoff: NodeJS.Timeout | undefined = undefined;
  private call: Call | undefined = undefined;
  private lease: Permit | undefined = undefined;
  private readonly signIn: SignedInRoute | undefined;
  private hasOverflowed = false;
  private maxIdleMs: number;
  /** The response's Connection, which may name trailers too (RFC 9110, 7.6.1). */
  private connectionOptions: string | undefined = undefined;

  constructor(
    private readonly forwarded: ForwardRequest,
    private readonly receiver: Receiver,
    private readonly selector: PeerSelector,
  ) {
    const { request, body } = forwarded;
    // A length with no body behind it would swallow the next request.
    if (!body && request.fields.has('content-length')) request.fields.set('Content-Length', '0');
    this.maxIdleMs = isIdempotent(request.method) ? POOL_IDLE_MS : SURELY_OPEN_MS;
    this.upload = body && new Upload(body, this);
    this.signIn = forwarded.signIn && new SignedInRoute(selector.signIns, forwarded.signIn, request.fields);
    this.mirrors = openMirrors(forwarded, selector);
    if (!body) this.startDeadline();
    this.tryNext();
  }

  private get peer(): Peer | undefined {
    return this.tried[this.tried.length - 1];
  }

  private get isAsking(): boolean {
    return this.phase === 'connecting' || this.phase === 'waiting';
  }

  private tryNext(): void {
    const { upstream, policy, ctx } = this.forwarded;
    if (this.signIn?.waitForTurn(() => this.tryNext())) return;
    const peer = this.signIn?.peer ?? this.selector.pick(upstream, policy.retry.otherEndpoint ? this.tried : undefined);
    if (!peer) {
      process.nextTick(() => this.fail('no-endpoint', 'no healthy endpoint'));
      return;
    }
    this.tried.push(peer);
    ctx.attempts++;
    ctx.upstreamHost = peer.address;
    this.send(peer);
  }

  private send(peer: Peer): void {
    const { tenant, client, upstream, request, upgrade } = this.forwarded;
    const { upload, maxIdleMs, signIn } = this;
    this.phase = 'connecting';
    if (!upload || upload.ended) this.awaitHead();
    const lease = this.selector.limits.lease(tenant, upstream, { client });
    const options = { request, hasBody: upload !== undefined, upgrade: upgrade?.protocol, maxIdleMs, lease };
    this.lease = lease;
    this.call = signIn ? signIn.send(peer, options, this) : peer.send(options, this);
  }

  private startDeadline(): void {
    const { timeoutMs } = this.forwarded.policy;
    if (timeoutMs === undefined) return;
    this.deadline = setTimeout(() => {
      if (this.isAsking) this.peer?.failed();
      this.fail('timeout', `not done in ${timeoutMs} ms`);
    }, timeoutMs);
  }

  private awaitHead(): void {
    const perTry = this.forwarded.policy.retry.perTryTimeoutMs;
    const limit = this.forwarded.upstream.responseTimeoutMs;
    this.silence.set(perTry !== undefined && limit !== undefined ? Math.min(perTry, limit) : (perTry ?? limit));
  }

  private abandonTry(): void {
    this.call?.cancel();
    this.call = undefined;
    this.lease?.release();
    this.signIn?.release();
    this.upload?.detach();
    this.silence.set(undefined);
  }

  /** Starts the wait for another try, if one is allowed. */
  private retry(): boolean {
    const { policy, ctx } = this.forwarded;
    if (policy.retry.attempts === 0 || this.upload?.replayable === false) return false;
    // A retry would go on a new connection, where the client is not signed in.
    if (this.signIn && this.phase !== 'connecting') return false;
    if (this.tried.length > policy.retry.attempts) {
      ctx.flag('URX');
      return false;
    }
    this.signIn?.unpin();
    this.abandonTry();
    this.phase = 'backing-off';
    this.backoff = setTimeout(() => this.tryNext(), backoffMs(policy.retry, this.tried.length, this.selector.random));
    return true;
  }

  private fail(reason: Reason, detail: string): void {
    if (this.phase === 'over') return;
    const { status, cause, flag } = FAILURES[reason];
    this.cancel();
    if (flag) this.forwarded.ctx.flag(flag);
    this.receiver.fail({ status, cause, detail: `${this.peer?.address ?? this.forwarded.upstream.name}: ${detail}` });
  }

  resume(): void {
    if (this.phase !== 'responding') return;
    this.silence.set(this.forwarded.upstream.idleTimeoutMs);
    this.call?.resume();
  }

  cancel(): void {
    this.phase = 'over';
    this.abandonTry();
    clearTimeout(this.deadline);
    clearTimeout(this.backoff);
    if (this.upload?.ended === false) for (const mirror of this.mirrors) mirror.drop();
    this.upload?.stop();
  }

  uploaded(chunk: Uint8Array): void {
    this.forwarded.ctx.bytesReceived += chunk.length;
    for (const mirror of this.mirrors) mirror.write(chunk);
  }

  uploadEnded(): void {
    for (const mirror of this.mirrors) mirror.end();
    this.startDeadline();
    if (this.isAsking) this.awaitHead();
  }

  uploadLost(): void {
    this.fail('upload', 'the client did not finish its upload');
  }

  uploadBlocked(blocked: boolean): void {
    if (this.phase === 'waiting') this.silence.set(blocked ? this.forwarded.upstream.responseTimeoutMs : undefined);
  }

  connected(call: Call, addresses: SocketAddresses): void {
    this.phase = 'waiting';
    this.forwarded.ctx.upstreamHost = addresses.remoteAddress;
    this.forwarded.ctx.upstreamLocalAddress = addresses.localAddress;
    this.upload?.attach(call);
  }

  drained(): void {
    this.upload?.drained();
  }

  inform(status: number, fields: Fields): void {
    fields.remove('content-length');
    if (status !== 100) this.receiver.inform(status, dropHopByHop(fields));
  }

  start(status: number, fields: Fields): void {
    if (isGatewayError(status)) this.peer?.failed();
    else this.peer?.succeeded();
    if (retriesResponse(this.forwarded.policy.retry, status, fields) && this.retry()) return;
    this.phase = 'responding';
    this.signIn?.answered(status, fields);
    this.upload?.forget();
    this.silence.set(this.forwarded.upstream.idleTimeoutMs);
    this.connectionOptions = fields.get('connection');
    this.receiver.start(status, dropHopByHop(fields));
  }

  write(chunk: Uint8Array): boolean {
    const flowing = this.receiver.write(chunk);
    if (this.phase === 'responding') this.silence.set(flowing ? this.forwarded.upstream.idleTimeoutMs : undefined);
    return flowing;
  }

  end(trailers?: Fields): void {
    this.cancel();
    if (this.connectionOptions) trailers?.add('Connection', this.connectionOptions);
    this.receiver.end(trailers && dropHopByHop(trailers));
  }

  upgraded(fields: Fields, socket: Duplex): void {
    const { upgrade, ctx } = this.forwarded;
    if (!upgrade || fields.get('upgrade')?.toLowerCase() !== upgrade.protocol.toLowerCase()) {
      socket.destroy();
      this.broke('protocol', 'a switch to a protocol that was not asked for');
      return;
    }
    const { lease } = this;
    // The connection is in use for as long as the WebSocket lasts.
    this.lease = undefined;
    if (socket.destroyed) lease?.release();
    else socket.once('close', () => lease?.release());
    this.signIn?.unpin();
    this.peer?.succeeded();
    this.cancel();
    fields.remove('content-length');
    const client = upgrade.accept(dropHopByHop(fields));
    splice(client, socket);
    client.on('data', (chunk: Uint8Array) => (ctx.bytesReceived += chunk.length));
    socket.on('data', (chunk: Uint8Array) => (ctx.bytesSent += chunk.length));
  }

  broke(failure: TryFailure, detail: string): void {
    const { peer, phase } = this;
    const { request, policy } = this.forwarded;
    if (failure === 'overflow') {
      this.overflowed(detail);
      return;
    }
    if (failure === 'internal') {
      this.fail(failure, detail);
      return;
    }
    const repeatable = isIdempotent(request.method) && this.upload?.replayable !== false;
    if (failure === 'stale' && peer && repeatable && this.maxIdleMs > 0) {
      this.abandonTry();
      this.maxIdleMs = 0;
      this.send(peer);
      return;
    }
    if (failure === 'connect') peer?.eject();
    else peer?.failed();
    const retried =
      phase !== 'responding' && retriesFailure(policy.retry, failure, phase !== 'connecting') && this.retry();
    if (!retried) this.fail(failure, detail);
  }

  /**
   * The cache often starts a fetch just before it ends the one that this replaces, so the room that was lacking may be
   * there a turn later. After one more look the request fails, with no retry and no blame on the endpoint.
   */
  private overflowed(detail: string): void {
    const { peer } = this;
    if (this.hasOverflowed || !peer) {
      this.fail('overflow', detail);
      return;
    }
    this.hasOverflowed = true;
    this.abandonTry();
    this.send(peer);
  }
}
