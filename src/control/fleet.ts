import { join } from 'node:path';
import type { PurgeRequest } from '../cache/purge-request';
import type { Ledger } from './ledger';
import type { Log } from './log';
import type { NodeStatus } from './messages';
import { openEmbeddedStore } from './store/embedded';
import { latestState } from './store/history';
import type { State } from './store/state';
import type { Store } from './store/store';

/** This node, as its fleet sees it. */
export interface Member {
  readonly dataDirectory: string;
  readonly log: Log;
  status(): NodeStatus;
  purge(request: PurgeRequest): Promise<void>;
}

/** The nodes that share one config. Where a call gives names, they are of the nodes that lag, live or silent. */
export interface Fleet {
  readonly store: Store;
  /** The latest state known on joining. The member's cache then holds nothing that has been purged. */
  readonly state: State;
  /** Why the store cannot be reached, if it cannot. */
  readonly problem: string | undefined;
  /** From now on, keeps the ledger up with the other nodes. */
  follow(ledger: Ledger): Promise<void>;
  /** Gets what the other nodes have written and purged, if the store can be reached. It does not reject. */
  catchUp(): Promise<void>;
  /** Runs a task as soon as the store can be reached. */
  whenReachable(task: () => Promise<unknown>): Promise<void>;
  /** Waits for every live node to serve the revision. */
  confirm(revision: number): Promise<string[]>;
  purge(request: PurgeRequest): Promise<string[]>;
  nodes(): Promise<NodeStatus[]>;
  /** Stops naming a silent node. False if none has the name. */
  forget(name: string): Promise<boolean>;
  leave(): Promise<void>;
}

/** One node by itself, on the embedded store. */
export async function standAlone(member: Member): Promise<Fleet> {
  const store = await openEmbeddedStore(join(member.dataDirectory, 'store'));
  return {
    store,
    state: await latestState(store),
    problem: undefined,
    follow: async () => {},
    catchUp: async () => {},
    whenReachable: async (task) => void (await task()),
    confirm: async () => [],
    purge: (request) => member.purge(request).then(() => []),
    nodes: async () => [member.status()],
    forget: async () => false,
    leave: async () => {},
  };
}
