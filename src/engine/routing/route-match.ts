import { milliseconds } from '../../model/units';
import { answer } from '../answer';
import type { Fields } from '../http/fields';
import { forwardedFields } from '../http/forwarding';
import { type Answer, type OriginRequest, Progress } from '../http/message';
import { hasDotSegment } from '../http/path';
import type { EdgeRequest } from '../request';
import type { OriginUrl } from '../rules/rewrite';
import type { ForwardPolicy, Upstream } from '../upstream';
import { abortAnswer } from './answers';
import type { EffectiveRoute, Outcome } from './effective-route';
import type { Scene } from './operators';
import { draw, happens } from './weights';

/** What a route does with one request, now that its weights, faults and mirrors have been drawn. */
export class RouteMatch {
  readonly outcome: Outcome;
  /** How long to hold the request before acting; 0 for no delay. */
  readonly delayMs: number;
  readonly action: Answer | { readonly kind: 'forward'; readonly upstream: Upstream; readonly policy: ForwardPolicy };
  private readonly url: OriginUrl;

  constructor(
    readonly route: EffectiveRoute,
    private readonly request: EdgeRequest,
    random: () => number,
  ) {
    const { delay, abort } = route.spec.fault ?? {};
    this.url = route.rewrite?.(request) ?? request;
    this.outcome = draw(route.outcomes, random);
    this.delayMs = delay && happens(route.delayShare, random) ? milliseconds(delay.fixedDelay) : 0;
    const aborted = abort && happens(route.abortShare, random) ? abortAnswer(abort) : undefined;
    this.action = aborted ?? route.cors?.preflight(request) ?? this.usualAction(random);
  }

  get name(): string | undefined {
    return this.route.name;
  }

  /** What, beside the upstream, sets this route's cached objects apart from others of the same URL. */
  get variant(): string {
    const { variant, computesHost } = this.outcome;
    if (!computesHost) return variant;
    const fields = forwardedFields(this.request, this.request.authority);
    this.editRequest({ fields }, new Progress());
    return `${variant} ${fields.get('host') ?? ''}`;
  }

  /** The URL after the route's rewrite. `request` is the one that was matched, or that one without its signature. */
  urlOf(request: EdgeRequest): OriginUrl {
    return request === this.request ? this.url : (this.route.rewrite?.(request) ?? request);
  }

  editRequest({ fields }: Pick<OriginRequest, 'fields'>, progress: Progress): void {
    for (const edit of this.outcome.editRequest) edit(fields, this.scene(fields, progress));
  }

  editResponse(fields: Fields, progress: Progress): void {
    const { action, request } = this;
    const reason = action.kind === 'answer' ? action.reason : undefined;
    if (this.delayMs > 0) progress.flag('DI');
    if (reason === 'fault') progress.flag('FI');
    this.editHeaders(fields, progress);
    if (reason !== 'preflight') this.route.cors?.grant(request, fields);
  }

  /** For a Site's denial or redirect, which takes the place of the route's action and of its faults. */
  editSiteAnswer(fields: Fields, progress: Progress): void {
    this.editHeaders(fields, progress);
    this.route.cors?.grant(this.request, fields);
  }

  private editHeaders(fields: Fields, progress: Progress): void {
    for (const edit of this.outcome.editResponse) {
      edit(fields, this.scene(progress.originRequest?.fields ?? this.request.fields, progress));
    }
  }

  private usualAction(random: () => number): RouteMatch['action'] {
    const { to } = this.outcome;
    const { rewrite, policy, mirrors } = this.route;
    if (typeof to === 'function') return to(this.request);
    if (rewrite && hasDotSegment(this.url.path))
      return answer('bad-request', 400, 'The rewritten path has a dot segment.');
    if (mirrors.length === 0) return { kind: 'forward', upstream: to, policy };
    const drawn = mirrors.filter(({ share }) => happens(share, random)).map(({ upstream }) => upstream);
    return { kind: 'forward', upstream: to, policy: { ...policy, mirrors: drawn } };
  }

  private scene(requestFields: Fields, progress: Progress): Scene {
    return { request: this.request, progress, requestFields, routeName: this.name, action: this.action };
  }
}
