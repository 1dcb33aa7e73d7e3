export const MATCH_TYPES = [
  'scheme',
  'method',
  'uri',
  'basename',
  'extension',
  'hostname',
  'clientip',
  'clientipVer',
  'geolocation',
  'querystring',
  'header',
  'cookie',
  'useragent',
  'range',
  'time',
  'ngxvar',
] as const;

export const MATCH_OPERATORS = ['equals', 'exists', 'contains', 'gt', 'lt', 'ge', 'le', 'regex'] as const;

export type MatchType = (typeof MATCH_TYPES)[number];
export type MatchOperator = (typeof MATCH_OPERATORS)[number];

type Capitalised<T> = { [Key in keyof T as Capitalize<Key & string>]: T[Key] };
/** The vendor writes its keys both ways. */
type EitherCase<T> = T | (Partial<T> & Partial<Capitalised<T>>);

interface CriterionKeys {
  readonly matchType: MatchType;
  /** A header's, cookie's, parameter's or variable's name; for an address, `CONNECTING_IP` or `XFF_IP`. */
  readonly matchObject?: string;
  /** `contains` matches the whole value against any of the values, with `*` and `?`. */
  readonly matchOperator: MatchOperator;
  /** One string may hold several values, with commas between them. */
  readonly matchValue?: string | number | readonly (string | number)[];
  readonly negate?: boolean;
  /** @default false */
  readonly caseSensitive?: boolean;
}

interface GroupKeys {
  readonly logic: 'and' | 'or';
  readonly criteria: readonly (AlibabaCriterion | AlibabaGroup)[];
  readonly negate?: boolean;
}

interface ConditionKeys {
  readonly name?: string;
  /**
   * With any status but `enable`, no request matches.
   * @default enable
   */
  readonly status?: string;
  readonly match: AlibabaGroup;
}

type AlibabaCriterion = EitherCase<CriterionKeys>;
type AlibabaGroup = EitherCase<GroupKeys>;

/** A rule of Alibaba Cloud CDN's rules engine, as its API gives it. */
export type AlibabaCondition = ConditionKeys | Capitalised<ConditionKeys>;
