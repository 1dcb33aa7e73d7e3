import type { Duration, Size } from '../src/model/units';

export type { Duration, Size };

/** A value that the deployment tool fills in later, such as a Pulumi Output. A cdktf token needs no type of its own. */
export interface Deferred<T> {
  readonly apply: (...callbacks: never[]) => unknown;
  get(): T;
}

export type Input<T> = T | Deferred<T>;

/** 512KB, 1MB, 2MB or 4MB, or the same in bytes. */
export type SegmentSize = '512KB' | '1MB' | '2MB' | '4MB' | number;

/** TTLs by status, as an object or in Alibaba Cloud's spelling: `'4xx=10,201=15'`. */
export type StatusTtls =
  | string
  | {
      readonly [status: number]: Input<Duration> | undefined;
      readonly '4xx'?: Input<Duration>;
      readonly '5xx'?: Input<Duration>;
      readonly '2xx'?: never;
      readonly '3xx'?: never;
      readonly 304?: never;
    };

/** A Site or a Service: the construct, or its name if another stack owns it. */
export type Reference<Kind> = string | { readonly kind: Kind; readonly key: string };
export type SiteReference = Reference<'sites'>;
export type ServiceReference = Reference<'services'>;

type None<Fields> = { readonly [Field in keyof Fields]?: never };

export type ExactlyOne<Fields> = {
  [Field in keyof Fields]-?: Required<Pick<Fields, Field>> & None<Omit<Fields, Field>>;
}[keyof Fields];

export type AtMostOne<Fields> = ExactlyOne<Fields> | None<Fields>;
