import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../log';
import { decodeState, encodeState, parseVersioned, STORE_FORMAT } from '../store/document';
import { makeDirectory, readDocument, readIfThere, writeDocument, writeDurably } from '../store/files';
import type { State } from '../store/state';

/** The last purge that a node has carried out. */
export interface PurgeMark {
  readonly number: number;
  readonly id: string;
}

export const NO_PURGE: PurgeMark = { number: 0, id: '' };

interface Identity {
  readonly format: number;
  readonly id: string;
  /** The disk cache has every purge up to this one. A start repeats the later ones. */
  readonly purged: PurgeMark;
  /** The ids of other nodes that have run under this node's name while it ran. */
  readonly namesakes?: readonly string[];
}

const STATE_FILE = 'last-config.jsonl';
const IDENTITY_FILE = 'node.json';

/**
 * What a node of a fleet keeps on its own disk, to start without etcd and to know what it has missed. Changes are held
 * in memory until `save`, so a disk that takes no writes does not stop the node.
 */
export class LocalCopy {
  /** The same after a restart, so that the node replaces its own report; with the host's name, for cloned disks. */
  readonly nodeId: string;
  /** Why the last `save` failed, if it did. */
  problem: string | undefined;
  private savedIdentity: Identity | undefined;
  private savedStateId: string | undefined;
  private identity: Identity;

  constructor(
    private readonly directory: string,
    identity: Identity | undefined,
    /** The last known config. Undefined if the node has never had one from etcd. */
    public state: State | undefined,
  ) {
    this.savedIdentity = identity;
    this.savedStateId = state?.id;
    this.identity = identity ?? { format: STORE_FORMAT, id: randomUUID(), purged: NO_PURGE };
    this.nodeId = `${hostname()}/${this.identity.id}`;
  }

  get purged(): PurgeMark {
    return this.identity.purged;
  }

  set purged(purged: PurgeMark) {
    this.identity = { ...this.identity, purged };
  }

  get namesakes(): readonly string[] {
    return this.identity.namesakes ?? [];
  }

  set namesakes(namesakes: readonly string[]) {
    this.identity = { ...this.identity, namesakes };
  }

  /** Has the next `save` write both files, whatever they are thought to hold. */
  invalidate(): void {
    this.savedIdentity = undefined;
    this.savedStateId = undefined;
  }

  /** Writes what has changed. A failure sets `problem` and does not reject. Calls must not overlap. */
  async save(): Promise<void> {
    const { directory, identity, state } = this;
    try {
      if (identity !== this.savedIdentity) {
        await makeDirectory(directory);
        await writeDurably(join(directory, IDENTITY_FILE), [JSON.stringify(identity)]);
        this.savedIdentity = identity;
      }
      if (state && state.id !== this.savedStateId) {
        await writeDocument(join(directory, STATE_FILE), encodeState(state));
        this.savedStateId = state.id;
      }
      this.problem = undefined;
    } catch (error) {
      this.problem = messageOf(error);
    }
  }
}

export async function openLocalCopy(directory: string): Promise<LocalCopy> {
  const stateFile = join(directory, STATE_FILE);
  const identityFile = join(directory, IDENTITY_FILE);
  const document = await readDocument(stateFile);
  const stored = await readIfThere(identityFile);
  const identity = stored && parseVersioned<Identity>(stored.toString(), identityFile);
  const local = new LocalCopy(directory, identity, document && decodeState(document, stateFile));
  await local.save();
  return local;
}
