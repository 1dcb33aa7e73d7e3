import type { Fields } from '../../engine';
import { markPassage, type Passage } from '../../engine/cache';
import type { Failure } from '../../exchange';
import { urlParts } from '../http/resource';
import { resourceOf } from '../items/entry';
import type { Visit } from '../serving/visit';
import { type BodyReceiver, Forwarding } from './forwarding';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE']);
/** A worker that hangs must not hold up every write to the site. */
const LONGEST_INVALIDATION_MS = 1000;

/** The target, and what Location and Content-Location name in the same origin (RFC 9111, 4.4), as sent and as keys. */
function changedResources({ request, plan }: Visit, fields: Fields): string[] {
  const resources = new Set([plan.key.resource, resourceOf(request)]);
  const base = `${request.scheme}://${resourceOf(request)}`;
  for (const reference of [...fields.all('location'), ...fields.all('content-location')]) {
    const text = Buffer.from(reference, 'latin1').toString();
    const href = URL.canParse(text, base) ? new URL(text, base).href : '';
    const url = href.startsWith(`${request.scheme}:`) ? urlParts(href) : undefined;
    if (url?.authority !== request.authority) continue;
    resources.add(url.authority + url.path + url.search);
    resources.add(plan.settings.key.resource(url.authority, url.path, url.search));
  }
  return [...resources];
}

/** Forwards a request that is neither looked up nor stored. */
export class PassThrough extends Forwarding {
  constructor(
    visit: Visit,
    private readonly passage: Passage,
  ) {
    super(visit, visit.request.method);
    this.send();
    visit.follow(this.flow);
  }

  override inform(status: number, fields: Fields): void {
    this.visit.client.inform(status, fields);
  }

  protected unanswered(failure: Failure): void {
    this.visit.client.fail(failure);
  }

  protected receive(status: number, fields: Fields): BodyReceiver | undefined {
    const { visit } = this;
    const { plan, request } = visit;
    markPassage(plan, this.passage, request, status, fields);
    visit.ctx.cacheStatus = this.passage.status;
    return SAFE_METHODS.has(request.method) || status >= 400
      ? this.relay(status, fields)
      : this.invalidate(status, fields);
  }

  /** The response waits until no worker has the old object, so that its client's next request cannot get that. */
  private invalidate(status: number, fields: Fields): BodyReceiver | undefined {
    const { visit, flow } = this;
    const { client } = visit;
    let held: (() => unknown)[] | undefined;
    let timer: NodeJS.Timeout | undefined;
    let isInvalidated = false;
    const letGo = (): void => {
      if (isInvalidated) return;
      isInvalidated = true;
      clearTimeout(timer);
      for (const step of held ?? []) if (!visit.isGone) step();
      if (held) flow.resume();
    };
    visit.tiers.store.invalidate({ groups: changedResources(visit, fields) }, letGo);
    if (isInvalidated) return this.relay(status, fields);

    const steps: (() => unknown)[] = [() => client.start(status, fields)];
    held = steps;
    timer = setTimeout(letGo, LONGEST_INVALIDATION_MS);
    const hold = (step: () => unknown): boolean => (isInvalidated ? step() !== false : steps.push(step) < 0);
    return {
      write: (chunk) => hold(() => client.write(chunk)),
      end: (trailers) => hold(() => client.end(trailers)),
      fail: (failure) => hold(() => client.fail(failure)),
    };
  }
}
