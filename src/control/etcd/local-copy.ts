import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { decodeState, encodeState, parseVersioned, STORE_FORMAT } from '../store/document';
import { makeDirectory, readDocument, readIfThere, writeDocument, writeDurably } from '../store/files';
import { EMPTY_STATE, type State } from '../store/state';

/** The last purge that a node has carried out. */
export interface PurgeMark {
  readonly number: number;
  readonly id: string;
}

export const NO_PURGE: PurgeMark = { number: 0, id: '' };

interface Identity {
  readonly format: number;
  readonly id: string;
  readonly purged: PurgeMark;
}

/** What a node of a fleet keeps on its own disk, to start without etcd and to know what it has missed. */
export interface LocalCopy {
  /** The same after a restart, so that the node replaces its own report; with the host's name, for cloned disks. */
  readonly nodeId: string;
  readonly state: State;
  readonly purged: PurgeMark;
  saveState(state: State): Promise<void>;
  savePurged(purged: PurgeMark): Promise<void>;
}

export async function openLocalCopy(directory: string): Promise<LocalCopy> {
  await makeDirectory(directory);
  const stateFile = join(directory, 'last-config.jsonl');
  const identityFile = join(directory, 'node.json');
  const document = await readDocument(stateFile);
  const state = document ? decodeState(document, stateFile) : EMPTY_STATE;

  const stored = await readIfThere(identityFile);
  const { id, purged } = stored
    ? parseVersioned<Identity>(stored.toString(), identityFile)
    : { id: randomUUID(), purged: NO_PURGE };
  const savePurged = (mark: PurgeMark): Promise<void> =>
    writeDurably(identityFile, [JSON.stringify({ format: STORE_FORMAT, id, purged: mark } satisfies Identity)]);
  if (!stored) await savePurged(purged);

  const saveState = (next: State): Promise<void> => writeDocument(stateFile, encodeState(next));
  return { nodeId: `${hostname()}/${id}`, state, purged, saveState, savePurged };
}
