import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { createQueue } from '../../queue';
import { decodeRevision, decodeState, encodeRevision, encodeState, type RevisionHeader } from './document';
import { fileError, makeDirectory, readDocument, readHeader, writeDocument } from './files';
import { EMPTY_STATE, type Head } from './state';
import { handingOver, type Listing, type Store } from './store';

const REVISION_FILE = /^revision-(\d+)\.jsonl$/;

async function storedRevisions(directory: string): Promise<number[]> {
  const names = await readdir(directory).catch((error) => {
    throw fileError('read', directory, error);
  });
  return names.flatMap((name) => REVISION_FILE.exec(name)?.slice(1).map(Number) ?? []).sort((a, b) => a - b);
}

/** A store whose directory can be lent to another process. */
export interface EmbeddedStore extends Store {
  /** Finishes the writes under way, and refuses later ones. */
  suspend(): Promise<void>;
  /** Reads the directory again, since the other process may have changed it, and takes writes. */
  resume(): Promise<void>;
}

/** A file for each revision, and one for the checkpoint. The caller holds the directory's lock. */
export async function openEmbeddedStore(directory: string): Promise<EmbeddedStore> {
  await makeDirectory(directory);
  const checkpointFile = join(directory, 'checkpoint.jsonl');
  const fileOf = (revision: number): string => join(directory, `revision-${String(revision).padStart(10, '0')}.jsonl`);
  const inTurn = createQueue();
  let revisions: number[] = [];
  let head: Head = EMPTY_STATE;
  let isSuspended = false;

  async function load(): Promise<void> {
    revisions = await storedRevisions(directory);
    const last = revisions.at(-1);
    head = last === undefined ? EMPTY_STATE : await readHeader(fileOf(last));
  }
  await load();

  return {
    kind: 'embedded',
    location: directory,
    head: async () => ({ revision: head.revision, id: head.id }),

    append: (revision) =>
      inTurn(async () => {
        if (isSuspended) throw handingOver();
        if (revision.parent !== head.id) return false;
        const document = encodeRevision(revision);
        await writeDocument(fileOf(revision.revision), document).catch(async (error) => {
          // The rename may have happened, and a refused write must not come back at the next start.
          await rm(fileOf(revision.revision), { force: true }).catch(() => {});
          throw error;
        });
        revisions.push(revision.revision);
        head = document.header;
        return true;
      }),

    async read(revision) {
      const document = await readDocument(fileOf(revision));
      return document && decodeRevision(document, fileOf(revision));
    },

    list: (limit) =>
      inTurn(async () => {
        const listings: Listing[] = [];
        for (const revision of revisions.toReversed().slice(0, limit)) {
          const { summary, bytes } = await readHeader<RevisionHeader>(fileOf(revision));
          listings.push({ summary, bytes });
        }
        return listings;
      }),

    async readCheckpoint() {
      const document = await readDocument(checkpointFile);
      return document && decodeState(document, checkpointFile);
    },

    compact: (checkpoint, keepFrom) =>
      inTurn(async () => {
        if (isSuspended) throw handingOver();
        await writeDocument(checkpointFile, encodeState(checkpoint));
        const dropped = revisions.splice(0, revisions.filter((revision) => revision < keepFrom).length);
        await Promise.all(dropped.map((revision) => rm(fileOf(revision), { force: true }))).catch((error) => {
          throw fileError('tidy', directory, error);
        });
      }),

    suspend: () =>
      inTurn(async () => {
        isSuspended = true;
      }),

    resume: () =>
      inTurn(async () => {
        await load();
        isSuspended = false;
      }),
  };
}
