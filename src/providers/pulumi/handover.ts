import { createHash } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AdminClient } from '../../control/client';
import { type Address, idOf } from '../address';

/**
 * Pulumi takes a resource with a new URN for two: it creates the new one, and later deletes the old one. If their
 * providers differ, as when an EdgeStack with settings is renamed, two processes do that, and share nothing but
 * the file system. The first leaves an empty file, so that the second does not delete what the stack still declares.
 */
export interface Handover {
  /** Before a create. */
  offer(address: Address): Promise<void>;
  /** Whether this run has created the resource anew. */
  take(address: Address): boolean;
}

/** The engine's process and address tell one run from another. */
export function handoverFor(client: AdminClient, engine: string): Handover {
  const fileOf = (address: Address): string => {
    const identity = JSON.stringify([process.ppid, engine, client.endpoint, idOf(address)]);
    return join(tmpdir(), `selvedge-handover-${createHash('sha256').update(identity).digest('hex')}`);
  };
  return {
    async offer(address) {
      const file = fileOf(address);
      if ((await client.get(address.kind, address.key)) && !existsSync(file)) writeFileSync(file, '', { flag: 'wx' });
    },
    take(address) {
      const file = fileOf(address);
      const isOffered = existsSync(file);
      rmSync(file, { force: true });
      return isOffered;
    },
  };
}
