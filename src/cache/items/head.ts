/** Where a stored response's body is. `endpoint` is the address that sent it, which is asked first for missing blocks. */
export type BodyLayout =
  /** In the object's own record. */
  | { readonly kind: 'inline' }
  /** The answer to a HEAD. */
  | { readonly kind: 'none' }
  /**
   * In blocks that came in one response. The validator's strength is fixed at that time, because a 304 brings a later
   * Date but no new bytes.
   */
  | { readonly kind: 'whole'; readonly id: string; readonly hasStrongValidator: boolean; readonly endpoint?: string }
  /** In blocks that are fetched as they are wanted, which takes a strong validator. */
  | {
      readonly kind: 'segments';
      readonly id: string;
      readonly endpoint?: string;
      /** The first segment's Content-Length was checked against its Content-Range, which release 0.1.0 did not do. */
      readonly isLengthChecked?: true;
    };

/**
 * A stored response without its body. It holds no TTL, because the rules in force decide that on each request. It is
 * written to disk as JSON, so its keys are part of the stored format.
 */
export interface StoredHead {
  /** 206 if the origin was asked for a part; the lines are those of the whole all the same. */
  readonly status: number;
  readonly lines: readonly string[];
  readonly length?: number;
  readonly body: BodyLayout;
  /** Authority, path and query of the request that fetched it. */
  readonly source: string;
  /** Path and query that the origin was asked for, if they are not those of `source`. */
  readonly originUri?: string;
  /** What a RewriteRule made of the request: `CachePlan.form`. Release 0.1.0 did not record it. */
  readonly form?: string;
  readonly extension: string;
  /** The request had Cookie. Release 0.1.0 did not record it, so any of its objects may have. */
  readonly hasCookie?: boolean;
  readonly authorized: boolean;
  readonly setsCookie: boolean;
  readonly receivedAt: number;
  /** Its age on arrival by the RFC's rule, which trusts the origin's clock. */
  readonly initialAgeMs: number;
  /** Its age on arrival by Age alone, which the `cdn` profile goes by. Release 0.1.0 did not record it. */
  readonly statedAgeMs?: number;
  /** The sequence number of the latest purge before the response was requested, under its name in the stored format. */
  readonly epoch: number;
}

/** Path and query of the request that fetched it. */
export function sourceUriOf({ source }: StoredHead): string {
  return source.slice(source.indexOf('/'));
}
