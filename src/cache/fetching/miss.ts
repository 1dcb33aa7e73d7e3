import type { Ask, ForwardReason } from '../../engine/cache';
import { isConditional } from '../http/validators';
import type { Entry } from '../items/entry';
import type { Match } from '../serving/reuse';
import type { Visit } from '../serving/visit';
import type { Ticket } from '../store/store';

/** A look-up that has found nothing to answer from. */
export interface Miss {
  readonly key: string;
  readonly reason: ForwardReason;
  readonly stale: Match | undefined;
  readonly method: string;
  /** That of its claim, if it has asked for one. */
  readonly ticket: Ticket | undefined;
  /** It is fetched in the background, for no client. */
  readonly isRefresh: boolean;
  /** Starts the request again, after the stored object has turned out to be of no use. */
  lookAgain(): void;
}

/**
 * The entry that a fetch validates. Conditions are about successful responses, so an error or a redirect is validated
 * only where a rule forces it, and by its ETag. A request that goes with the client's own conditions validates nothing.
 */
export function validatedBy({ plan, request }: Visit, { stale }: Miss, ask: Ask): Entry | undefined {
  if (!stale || (ask === 'as-sent' && isConditional(request.fields))) return undefined;
  const { entry, view } = stale;
  if (entry.status < 300) return entry;
  const { forceRevalidation } = plan.settings.statusTtl(entry.status) ?? plan.settings.edge;
  const isForced = forceRevalidation && view.verdict.store && view.verdict.ttlMs === 0;
  return isForced && entry.fields.has('etag') ? entry : undefined;
}
