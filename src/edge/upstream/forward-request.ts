import type { Duplex, Readable } from 'node:stream';
import type { Fields } from '../../engine/http/fields';
import type { OriginRequest, Progress } from '../../engine/http/message';
import type { ForwardPolicy, Upstream } from '../../engine/upstream';
import type { Peer } from './peer';

export interface ForwardRequest {
  readonly upstream: Upstream;
  readonly policy: ForwardPolicy;
  readonly request: OriginRequest;
  readonly body?: Readable | undefined;
  readonly progress: Progress;
  /** If the endpoint agrees to switch, `accept` is called in place of the receiver. */
  readonly upgrade?: { readonly protocol: string; accept(fields: Fields): Duplex } | undefined;
}

export interface Chooser {
  pick(upstream: Upstream, tried?: readonly Peer[]): Peer | undefined;
  random(): number;
}
