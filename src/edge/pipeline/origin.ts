import type { Readable } from 'node:stream';
import {
  type Decision,
  type Forward,
  mayEditHeader,
  type OriginRequest,
  originRequestOf,
  type RequestContext,
} from '../../engine';
import { sharedAcceptEncoding } from '../../engine/cache';
import type { EndpointAffinity, Failure, Flow, Origin, Receiver } from '../../exchange';
import { failureFor } from '../internal-error';
import type { Upstreams } from '../upstream';
import { type SignInScope, signsInConnection } from '../upstream/sign-in';
import { OriginFilters } from './origin-filters';

type ForwardedCall = Parameters<Upstreams['forward']>[0];
export type Forwarder = Pick<Upstreams, 'forward' | 'isSignedIn' | 'limits'>;

/** A value that no header has, so that no stored variant is taken for the request's. */
const UNKNOWN_VALUE = '\n';

function failSoon(receiver: Receiver, failure: Failure): Flow {
  const soon = setImmediate(() => receiver.fail(failure));
  return { resume: () => {}, cancel: () => clearImmediate(soon) };
}

/** Whose share of the connections to origins a request counts on. A Site has one, whatever origins and routes it has. */
function tenantOf({ site, route }: Decision): string {
  if (site) return `site ${site.name}`;
  // A route's path starts with the VirtualService in which it is written.
  const [, virtualService] = route?.route.delegatedFrom ?? route?.route.path ?? [];
  return `routes ${virtualService}`;
}

/** The upstream that was chosen for one request. */
export class ChosenOrigin implements Origin {
  private hasFetched = false;
  private built: OriginRequest | undefined = undefined;
  /** Undefined until it is first asked for, which a plain hit never does. */
  private knownSignIn: SignInScope | false | undefined = undefined;

  constructor(
    private readonly upstreams: Forwarder,
    private readonly decision: Decision,
    private readonly forward: Forward,
    private readonly ctx: RequestContext,
    private readonly body: Readable | undefined,
    private readonly upgrade?: ForwardedCall['upgrade'],
  ) {}

  private get request(): OriginRequest {
    this.built ??= originRequestOf(this.decision, this.forward, this.ctx);
    return this.built;
  }

  get isSignedIn(): boolean {
    return this.signIn !== undefined;
  }

  /**
   * The scope of the client's NTLM or Negotiate sign-in, if it has one. The first answer is kept, so that a fetch which
   * the cache has planned as anonymous cannot go out on a connection that the client has signed in on meanwhile.
   */
  private get signIn(): SignInScope | undefined {
    this.knownSignIn ??= this.findSignIn();
    return this.knownSignIn || undefined;
  }

  private findSignIn(): SignInScope | false {
    const { request } = this.decision;
    const client = request.head.connection;
    const scope = { tenant: tenantOf(this.decision), upstream: this.forward.upstream, client };
    const hasCredentials = signsInConnection(this.header('authorization'));
    if (request.senders.isTrusted(client)) return hasCredentials && { ...scope, proxiedFor: request.client.text };
    return (hasCredentials || this.upstreams.isSignedIn(scope)) && scope;
  }

  beginWait(onOverflow: () => void): () => void {
    const { decision, forward } = this;
    const client = decision.request.head.connection;
    return this.upstreams.limits.beginWait(tenantOf(decision), forward.upstream, client, onOverflow);
  }

  header(name: string): string | undefined {
    try {
      const { decision } = this;
      if (mayEditHeader(decision, name)) return this.request.fields.get(name);
      return name === 'accept-encoding' ? sharedAcceptEncoding(decision.request) : decision.request.fields.get(name);
    } catch {
      // The fetch that follows meets the same error, and reports it.
      return UNKNOWN_VALUE;
    }
  }

  fetch(receiver: Receiver, adjust?: (request: OriginRequest) => void, affinity?: EndpointAffinity): Flow {
    try {
      return this.send(receiver, adjust, affinity);
    } catch (error) {
      return failSoon(receiver, failureFor(error));
    }
  }

  private send(
    receiver: Receiver,
    adjust: ((request: OriginRequest) => void) | undefined,
    affinity: EndpointAffinity | undefined,
  ): Flow {
    const { decision, forward, ctx, upgrade } = this;
    const request = { ...this.request, fields: this.request.fields.clone() };
    adjust?.(request);
    ctx.originRequest = request;

    // The cache may fetch several times for one request. Only the first fetch has the client's body, and is mirrored.
    const body = this.hasFetched ? undefined : this.body;
    const policy = this.hasFetched ? { ...forward.policy, mirrors: [] } : forward.policy;
    if (this.hasFetched) request.fields.remove('content-length');
    this.hasFetched = true;

    const { signIn } = this;
    if (signIn) decision.request.isSignedIn = true;
    const tenant = tenantOf(decision);
    const client = decision.request.head.connection;
    const call = { tenant, client, signIn, affinity, upstream: forward.upstream, policy, request, body, ctx, upgrade };
    if (decision.originFilters.length === 0) return this.upstreams.forward(call, receiver);
    const filters = new OriginFilters(receiver, decision, ctx);
    return filters.follow(this.upstreams.forward(call, filters));
  }
}
