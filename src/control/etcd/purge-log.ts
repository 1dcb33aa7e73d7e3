import { randomUUID } from 'node:crypto';
import type { PurgeRequest } from '../../cache/purge-request';
import { parseVersioned, STORE_FORMAT } from '../store/document';
import { type Etcd, numbered, within } from './connection';

const FOLDER = 'news/purges';
const KEPT_PURGES = 10_000;

/** The last purge that a node has carried out. */
export interface PurgeMark {
  readonly number: number;
  readonly id: string;
}

export const NO_PURGE: PurgeMark = { number: 0, id: '' };

interface LoggedPurge extends PurgeMark {
  readonly format: number;
  readonly request: PurgeRequest;
}

export interface MissedPurges {
  /** Undefined if the log no longer reaches back to the mark, or is another log: anything may have been purged. */
  readonly requests: readonly PurgeRequest[] | undefined;
  readonly mark: PurgeMark;
}

export async function purgesSince(etcd: Etcd, mark: PurgeMark): Promise<MissedPurges> {
  const readFrom = async (number: number): Promise<LoggedPurge[]> => {
    const texts = await etcd.range({ ...within(FOLDER), from: numbered(FOLDER, number) });
    return texts.map((text) => parseVersioned(text, `a purge in ${etcd.location}`));
  };
  const markOf = ({ number, id }: PurgeMark = NO_PURGE): PurgeMark => ({ number, id });

  const purges = await readFrom(mark.number);
  const isUnbroken = mark.number === 0 ? (purges[0]?.number ?? 1) === 1 : purges[0]?.id === mark.id;
  if (!isUnbroken) return { requests: undefined, mark: markOf(purges.at(-1) ?? (await readFrom(0)).at(-1)) };
  const requests = purges.filter(({ number }) => number > mark.number).map(({ request }) => request);
  return { requests, mark: markOf(purges.at(-1)) };
}

/** Puts a purge right after the mark. False if another is there already. */
export function appendPurge(etcd: Etcd, after: PurgeMark, request: PurgeRequest): Promise<boolean> {
  const purge: LoggedPurge = { format: STORE_FORMAT, number: after.number + 1, id: randomUUID(), request };
  const key = numbered(FOLDER, purge.number);
  const old = { from: numbered(FOLDER, 0), to: numbered(FOLDER, Math.max(1, purge.number - KEPT_PURGES + 1)) };
  return etcd.transact([{ key, value: undefined }], [{ put: key, value: JSON.stringify(purge) }, { delete: old }]);
}
