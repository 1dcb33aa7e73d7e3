import type { Readable } from 'node:stream';
import {
  type Decision,
  editOriginResponse,
  type Fields,
  type Forward,
  mayEditHeader,
  type OriginRequest,
  originRequestOf,
  type Progress,
} from '../../engine';
import type { Failure, Flow, Origin, Receiver } from '../exchange';
import type { Upstreams } from '../upstream';

type Call = Parameters<Upstreams['forward']>[0];
export type Forwarder = Pick<Upstreams, 'forward'>;

/** Runs the origin-stage header rules on a response as it passes. */
class Edited implements Receiver {
  constructor(
    private readonly next: Receiver,
    private readonly decision: Decision,
  ) {}

  inform(status: number, fields: Fields): void {
    this.next.inform(status, fields);
  }

  start(status: number, fields: Fields): void {
    editOriginResponse(this.decision, status, fields);
    this.next.start(status, fields);
  }

  write(chunk: Uint8Array): boolean {
    return this.next.write(chunk);
  }

  end(trailers?: Fields): void {
    this.next.end(trailers);
  }

  fail(failure: Failure): void {
    this.next.fail(failure);
  }
}

/** The upstream that was chosen for one request. */
export class ChosenOrigin implements Origin {
  private hasFetched = false;
  private built: OriginRequest | undefined = undefined;

  constructor(
    private readonly upstreams: Forwarder,
    private readonly decision: Decision,
    private readonly forward: Forward,
    private readonly progress: Progress,
    private readonly body: Readable | undefined,
    private readonly upgrade?: Call['upgrade'],
  ) {}

  private get request(): OriginRequest {
    this.built ??= originRequestOf(this.decision, this.forward, this.progress);
    return this.built;
  }

  header(name: string): string | undefined {
    return (mayEditHeader(this.decision, name) ? this.request : this.decision.request).fields.get(name);
  }

  fetch(receiver: Receiver, adjust?: (request: OriginRequest) => void): Flow {
    const { decision, forward, progress, upgrade } = this;
    const request = { ...this.request, fields: this.request.fields.clone() };
    adjust?.(request);
    progress.originRequest = request;

    // The client's body can be read once, and a mirror gets one copy however many segments follow.
    const body = this.hasFetched ? undefined : this.body;
    const policy = this.hasFetched ? { ...forward.policy, mirrors: [] } : forward.policy;
    if (this.hasFetched) request.fields.remove('content-length');
    this.hasFetched = true;

    const call = { upstream: forward.upstream, policy, request, body, progress, upgrade };
    return this.upstreams.forward(call, decision.site ? new Edited(receiver, decision) : receiver);
  }
}
