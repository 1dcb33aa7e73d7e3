import {
  type Answer,
  type CacheStatus,
  type Decision,
  editClientResponse,
  editOriginResponse,
  type Fields,
  type Forward,
  forCaller,
  markOwnAnswer,
  type OriginRequest,
  originRequestOf,
  Progress,
  upstreamFailure,
} from '../../engine';
import {
  askFor,
  type CachePlan,
  candidateOf,
  firstAsk,
  judge,
  markFetched,
  markPassage,
  passageOf,
  type Verdict,
} from '../../engine/cache';
import type { Pace } from '../../engine/rules/throttle';
import type { Endpoint } from '../../engine/upstream';
import { bracketed } from '../../model/host';
import { fieldsOf } from './head';
import type { PretendResponse } from './scenario';

/** The cache's verdict on a response, unless the request itself has kept it from being stored. */
export type Fate = Verdict | { readonly store: false; readonly reason: 'request' };

/** A trip to the origin. */
export interface Fetch {
  readonly request: OriginRequest;
  /** The origin's headers, before any rule. */
  readonly received: Fields;
  /** Left out where there is no Site, and so no cache. */
  readonly verdict: Fate | undefined;
}

/** What becomes of a request that finds the cache empty. */
export interface Outcome {
  readonly decision: Decision;
  /** One of `answer` and `fetch` is there. */
  readonly answer?: Answer;
  readonly fetch?: Fetch;
  readonly status: number;
  /** The response's headers as the last response header rules meet them. */
  readonly beforeRules: Fields;
  readonly fields: Fields;
  readonly cacheStatus: CacheStatus | undefined;
  readonly pace: Pace | undefined;
}

export type Origin = (request: OriginRequest, forward: Forward) => PretendResponse | undefined;

export function formatEndpoint({ host, port }: Pick<Endpoint, 'host' | 'port'>): string {
  return `${bracketed(host)}:${port}`;
}

function passCache({ request }: Decision, plan: CachePlan, status: number, fields: Fields, progress: Progress): Fate {
  const candidate = candidateOf(request, status, fields);
  const verdict = judge(plan, candidate);
  const passage = passageOf(plan, request);
  if (passage) markPassage(plan, passage, request, status, fields);
  progress.cacheStatus = passage?.status ?? markFetched(plan, { candidate, verdict });
  return passage && verdict.store ? { store: false, reason: 'request' } : verdict;
}

type Delivered = Omit<Outcome, 'answer' | 'fetch'>;

function deliver(decision: Decision, status: number, fields: Fields, progress: Progress): Delivered {
  const beforeRules = fields.clone();
  editClientResponse({ ...decision, site: undefined }, status, beforeRules, progress);
  const pace = editClientResponse(decision, status, fields, progress);
  return { decision, status, beforeRules, fields, cacheStatus: progress.cacheStatus, pace };
}

function answered(decision: Decision, answer: Answer, progress: Progress): Outcome {
  markOwnAnswer(decision, answer.fields, progress);
  return { ...deliver(decision, answer.status, answer.fields, progress), answer };
}

/** Takes a decision through the engine's later steps, in the order in which the edge's pipeline does. */
export function outcomeOf(decision: Decision, origin: Origin): Outcome {
  const { action, request, cache } = decision;
  const progress = new Progress();
  if (action.kind === 'answer') return answered(decision, action, progress);

  const outgoing = originRequestOf(decision, action, progress);
  if (cache && !passageOf(cache, request)) askFor(outgoing, firstAsk(cache, request), cache);
  progress.originRequest = outgoing;
  const [endpoint] = action.upstream.endpoints;
  if (!endpoint) return answered(decision, forCaller(upstreamFailure(503), request.fields), progress);
  progress.upstreamHost = formatEndpoint(endpoint);
  progress.attempts = 1;

  const { status = 200, headers } = origin(outgoing, action) ?? {};
  const received = fieldsOf(headers);
  const fields = received.clone();
  editOriginResponse(decision, status, fields);
  const verdict = cache && passCache(decision, cache, status, fields, progress);
  return { ...deliver(decision, status, fields, progress), fetch: { request: outgoing, received, verdict } };
}
