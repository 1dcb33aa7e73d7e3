import type { Kind } from '../../model/config';
import type { Path } from '../../model/problem';
import { isRecord } from '../../model/schema';
import { fingerprint, redactPem } from '../../model/secrets';
import { valueAt } from '../../model/walk';
import { idOf } from '../address';
import { isSame, member } from '../attributes/values';
import { escapeKey } from './names';
import { isSecretAt, type Properties } from './properties';
import { CHANGES, DIFF_KINDS } from './protocol';
import { keyPaths } from './secrets';

interface Difference {
  readonly path: Path;
  readonly kind: keyof typeof DIFF_KINDS;
}

function differences(before: unknown, after: unknown, path: Path): Difference[] {
  if (isSame(before, after)) return [];
  if (before === undefined) return [{ path, kind: 'add' }];
  if (after === undefined) return [{ path, kind: 'delete' }];
  if (Array.isArray(before) && Array.isArray(after)) return listDifferences(before, after, path);
  if (!isRecord(before) || !isRecord(after)) return [{ path, kind: 'update' }];
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => differences(member(before, key), member(after, key), [...path, key]));
}

/** Leaves out the end that both lists share, so that one element less is not a change to each that follows it. */
function listDifferences(before: readonly unknown[], after: readonly unknown[], path: Path): Difference[] {
  let shared = 0;
  const shorter = Math.min(before.length, after.length);
  while (shared < shorter && isSame(before.at(-1 - shared), after.at(-1 - shared))) shared++;
  const older = before.slice(0, before.length - shared);
  const newer = after.slice(0, after.length - shared);
  const longer = older.length > newer.length ? older : newer;
  return longer.flatMap((_, index) => differences(older[index], newer[index], [...path, index]));
}

/** In a property path only a quote is escaped, so no key in one can end with a backslash. Its map stands for it. */
function nameable(difference: Difference): Difference {
  const depth = difference.path.findIndex((step) => String(step).endsWith('\\'));
  return depth < 0 ? difference : { path: difference.path.slice(0, depth), kind: 'update' };
}

function propertyPath([first, ...rest]: Path): string {
  const steps = rest.map((step) => (typeof step === 'number' ? step : `"${escapeKey(step).replaceAll('"', '\\"')}"`));
  return first + steps.map((step) => `[${step}]`).join('');
}

/** The answer to Diff, between the inputs that the state stands for and those of the program. */
export function diff(kind: Kind, olds: Properties, news: Properties): { changes: number } & Record<string, unknown> {
  const keys = new Set(keyPaths(kind, news.values).map((path) => JSON.stringify(path)));
  const isRespelling = ({ path }: Difference): boolean => {
    const [before, after] = [olds, news].map(({ values }) => valueAt(values, path));
    if (typeof before !== 'string' || typeof after !== 'string') return false;
    if (path[0] === 'name') return idOf({ kind, key: before }) === idOf({ kind, key: after });
    if (!keys.has(JSON.stringify(path))) return false;
    return fingerprint(before) === fingerprint(after) || before === redactPem(after);
  };
  const changed = differences(olds.values, news.values, []).filter((difference) => !isRespelling(difference));
  // Only an update rewrites the outputs, in which a value that has become secret still stands in the clear.
  const hidden = news.secrets.filter((path) => !isSecretAt(olds, path) && !keys.has(JSON.stringify(path)));
  const all: Difference[] = changed.length > 0 ? changed : hidden.map((path) => ({ path, kind: 'update' }));
  const isRenamed = changed.some(({ path }) => path[0] === 'name');
  return {
    changes: all.length > 0 ? CHANGES.some : CHANGES.none,
    replaces: isRenamed ? ['name'] : [],
    diffs: [...new Set(all.map(({ path }) => path[0]))],
    hasDetailedDiff: true,
    detailedDiff: all.map(nameable).map(({ path, kind: change }) => ({
      path: propertyPath(path),
      diff: { kind: DIFF_KINDS[isRenamed && path[0] === 'name' ? 'replace' : change] },
    })),
  };
}
