import { ALL_KINDS, type Change, type Config } from '../../model/config';
import { listsIn } from '../../model/parts';
import type { Path } from '../../model/problem';
import { valueAt } from '../../model/walk';
import type { Steps } from '../../steps';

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

/**
 * Changes on their way to a worker, as pieces of JSON. Node decodes a message in one go, which for the objects of a large
 * config would hold up the worker's requests. Strings it only copies, and the worker then parses them one at a time.
 */
export type PackedChanges = readonly string[];

/** A change whose long lists are left empty, or more items for one of the lists of the change before it. */
type Piece = Change | { readonly at: Path; readonly items: readonly unknown[] };

const ITEMS_IN_A_PIECE = 250;

export function* packChanges(changes: readonly Change[]): Steps<PackedChanges> {
  const pieces: string[] = [];
  for (const change of changes) {
    const long = listsIn(change.resource).filter(([, items]) => items.length > ITEMS_IN_A_PIECE);
    const outline = long.reduce<unknown>((resource, [at]) => withEmptyList(resource, at), change.resource);
    pieces.push(JSON.stringify({ kind: change.kind, key: change.key, resource: outline }));
    yield;
    for (const [at, items] of long) {
      for (let start = 0; start < items.length; start += ITEMS_IN_A_PIECE) {
        pieces.push(JSON.stringify({ at, items: items.slice(start, start + ITEMS_IN_A_PIECE) }));
        yield;
      }
    }
  }
  return pieces;
}

function withEmptyList(holder: unknown, [key, ...below]: Path): unknown {
  return key === undefined ? [] : { ...(holder as object), [key]: withEmptyList(valueAt(holder, [key]), below) };
}

export function* unpackChanges(packed: PackedChanges): Steps<Change[]> {
  const changes: Change[] = [];
  for (const text of packed) {
    const piece: Piece = JSON.parse(text);
    if ('kind' in piece) changes.push(piece);
    else (valueAt(changes.at(-1)?.resource, piece.at) as unknown[]).push(...piece.items);
    yield;
  }
  return changes;
}
