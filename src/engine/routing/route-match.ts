import { milliseconds } from '../../model/units';
import { answer } from '../answer';
import type { ResponseFilter } from '../hooks';
import type { Fields } from '../http/fields';
import { forwardedFields } from '../http/forwarding';
import type { OriginUrl } from '../http/message';
import { type Answer, type OriginRequest, RequestContext } from '../http/message';
import { hasDotSegment } from '../http/path';
import type { EdgeRequest } from '../request';
import type { ForwardPolicy, Upstream } from '../upstream';
import { abortAnswer } from './answers';
import type { EffectiveRoute, RouteTarget } from './effective-route';
import type { FormatContext } from './operators';
import { draw, happens } from './weights';

/** A route's fault, which holds the request before it is acted on. */
export interface Delay {
  readonly kind: 'delay';
  readonly delayMs: number;
}

/** What a route does with one request, now that its weights, faults and mirrors have been drawn. */
export class RouteMatch {
  readonly target: RouteTarget;
  readonly delay: Delay | undefined;
  readonly action: Answer | { readonly kind: 'forward'; readonly upstream: Upstream; readonly policy: ForwardPolicy };
  private readonly url: OriginUrl;

  constructor(
    readonly route: EffectiveRoute,
    private readonly request: EdgeRequest,
    random: () => number,
  ) {
    const { delay, abort } = route.spec.fault ?? {};
    this.url = route.rewrite?.(request) ?? request;
    this.target = draw(route.targets, random);
    const delayMs = delay && happens(route.delayShare, random) ? milliseconds(delay.fixedDelay) : 0;
    this.delay = delayMs > 0 ? { kind: 'delay', delayMs } : undefined;
    const aborted = abort && happens(route.abortShare, random) ? abortAnswer(abort) : undefined;
    this.action = aborted ?? route.cors?.preflight(request) ?? this.usualAction(random);
  }

  get name(): string | undefined {
    return this.route.name;
  }

  /** What, beside the upstream, sets this route's cached objects apart from others of the same URL. */
  get variant(): string {
    const { variant, computesHost } = this.target;
    if (!computesHost) return variant;
    const fields = forwardedFields(this.request, this.request.authority);
    this.editRequest({ fields }, new RequestContext());
    return `${variant} ${fields.get('host') ?? ''}`;
  }

  /** The URL after the route's rewrite. `request` is the one that was matched, or that one without its signature. */
  urlOf(request: EdgeRequest): OriginUrl {
    return request === this.request ? this.url : (this.route.rewrite?.(request) ?? request);
  }

  editRequest({ fields }: Pick<OriginRequest, 'fields'>, ctx: RequestContext): void {
    for (const edit of this.target.editRequest) edit(fields, this.formatContext(fields, ctx));
  }

  /** The route's client filter: its response edits and its CORS. */
  readonly filter: ResponseFilter = (_status, fields, _request, ctx) => {
    const { action, request } = this;
    const reason = action.kind === 'answer' ? action.reason : undefined;
    if (this.delay) ctx.flag('DI');
    if (reason === 'fault') ctx.flag('FI');
    this.editHeaders(fields, ctx);
    if (reason !== 'preflight') this.route.cors?.grant(request, fields);
    return undefined;
  };

  /** The same for the answer of a Site's gate, which takes the place of the route's action and of its faults. */
  filterOfSiteAnswer(): ResponseFilter {
    return (_status, fields, _request, ctx) => {
      this.editHeaders(fields, ctx);
      this.route.cors?.grant(this.request, fields);
      return undefined;
    };
  }

  private editHeaders(fields: Fields, ctx: RequestContext): void {
    for (const edit of this.target.editResponse) {
      edit(fields, this.formatContext(ctx.originRequest?.fields ?? this.request.fields, ctx));
    }
  }

  private usualAction(random: () => number): RouteMatch['action'] {
    const { to } = this.target;
    const { rewrite, policy, mirrors } = this.route;
    if (typeof to === 'function') return to(this.request);
    if (rewrite && hasDotSegment(this.url.path))
      return answer('bad-request', 400, 'The rewritten path has a dot segment.');
    if (mirrors.length === 0) return { kind: 'forward', upstream: to, policy };
    const drawn = mirrors.filter(({ share }) => happens(share, random)).map(({ upstream }) => upstream);
    return { kind: 'forward', upstream: to, policy: { ...policy, mirrors: drawn } };
  }

  private formatContext(requestFields: Fields, ctx: RequestContext): FormatContext {
    return { request: this.request, ctx, requestFields, routeName: this.name, action: this.action };
  }
}
