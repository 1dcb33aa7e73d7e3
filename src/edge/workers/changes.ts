import { ALL_KINDS, type Change, type Config } from '../../model/config';

/** By identity. Both configs have canonical keys. */
export function changesBetween(before: Config, after: Config): Change[] {
  return ALL_KINDS.flatMap((kind) => {
    const old = new Map<string, Change['resource']>(Object.entries(before[kind] ?? {}));
    const next = new Map<string, Change['resource']>(Object.entries(after[kind] ?? {}));
    return [...new Set([...old.keys(), ...next.keys()])]
      .filter((key) => old.get(key) !== next.get(key))
      .map((key) => ({ kind, key, resource: next.get(key) }));
  });
}
