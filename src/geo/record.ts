import type { Location } from '../expression';
import type { Path } from '../model/problem';
import { valueAt } from '../model/walk';

function at(record: unknown, ...path: Path): unknown {
  return valueAt(record, path);
}

function firstText(...values: readonly unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && value !== '');
}

function code(...values: readonly unknown[]): string | undefined {
  return firstText(...values.filter((value) => typeof value === 'string' && value.length === 2))?.toUpperCase();
}

/** Reads MaxMind's nested layout, and the flat one that other publishers of the format use. */
export function locationOf(record: unknown): Location {
  const trait = (name: string): unknown => at(record, name) ?? at(record, 'traits', name);
  const country = code(at(record, 'country', 'iso_code'), at(record, 'country_code'), at(record, 'country'));
  const region = firstText(at(record, 'subdivisions', 0, 'iso_code'))?.toUpperCase();
  const asn = /^(?:AS)?(\d+)$/.exec(String(trait('autonomous_system_number') ?? at(record, 'asn')))?.[1];
  return {
    country,
    continent: code(at(record, 'continent', 'code'), at(record, 'continent_code'), at(record, 'continent')),
    subdivision: region && country ? `${country}-${region}` : region,
    asn: asn === undefined ? undefined : Number(asn),
    isp: firstText(trait('isp'), trait('autonomous_system_organization'), at(record, 'as_name')),
  };
}
