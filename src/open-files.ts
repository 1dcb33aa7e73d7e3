import { readFileSync } from 'node:fs';

/** How one process shares out its limit of open files, so that no kind of use can starve another. */
export interface FileBudget {
  readonly limit: number;
  /** Connections from clients. */
  readonly clients: number;
  /** Connections past that bound, which are open only to be told so. */
  readonly refusals: number;
  /** Connections to origins and other endpoints. */
  readonly origins: number;
  /** Files of the disk cache that are open for reading. */
  readonly cacheFiles: number;
}

/** For Node itself, the listening sockets, the access log, the store and DNS. */
const OWN_FILES = 48;

/** What is assumed where the system does not tell. */
const USUAL_LIMIT = 10_240;

/** Node raises its soft limit to the hard one as it starts, so this is the most that the process can have. */
function openFilesLimit(): number {
  try {
    return Number(/^Max open files +(\d+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? USUAL_LIMIT);
  } catch {
    return USUAL_LIMIT;
  }
}

export function fileBudget(limit: number = openFilesLimit()): FileBudget {
  const spare = Math.max(limit - OWN_FILES, 16);
  const cacheFiles = Math.min(Math.floor(spare / 16), 128);
  const refusals = Math.min(Math.floor(spare / 8), 512);
  // A request that is not a hit takes one connection of each kind.
  const half = Math.floor((spare - cacheFiles - refusals) / 2);
  return { limit, clients: half, refusals, origins: half, cacheFiles };
}
