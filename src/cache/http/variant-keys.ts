import type { EdgeRequest, Fields } from '../../engine';
import { namesCodings, sharedAcceptEncoding } from '../../engine/cache';
import type { Origin } from '../../exchange';
import { variantKey } from './vary';

// Where Vary names Accept-Encoding, a request has two keys. Its shared key is that of all the clients whose header the
// edge narrows to the same value, and holds only a response in a coding that this value names. Its own key has the header
// as the client spelt it. That holds a response in any other coding, and whatever release 0.1.0 stored.

/** A request as the client sent it, and as the origin gets it. */
interface VariedRequest {
  readonly plan: { readonly identity: string };
  readonly request: EdgeRequest;
  readonly origin: Pick<Origin, 'header'>;
}

/** Undefined if the request's own key is its shared one. */
export function ownVariantKey({ plan, request, origin }: VariedRequest, names: readonly string[]): string | undefined {
  if (!names.includes('accept-encoding')) return undefined;
  const sent = origin.header('accept-encoding');
  // What a header edit has written is the same for the origin as it has always been.
  const own = sent === sharedAcceptEncoding(request) ? request.fields.get('accept-encoding') : sent;
  const header = (name: string): string | undefined => (name === 'accept-encoding' ? own : origin.header(name));
  const key = variantKey(plan.identity, names, { header }, 'own');
  return key === variantKey(plan.identity, names, origin) ? undefined : key;
}

/** The key under which a response to this request belongs. */
export function storageKey(varied: VariedRequest, names: readonly string[], response: Fields): string {
  const { plan, origin } = varied;
  const isShared =
    !names.includes('accept-encoding') ||
    namesCodings(origin.header('accept-encoding'), response.tokens('content-encoding'));
  return (isShared ? undefined : ownVariantKey(varied, names)) ?? variantKey(plan.identity, names, origin);
}
