import {
  type Document,
  decodeRevision,
  decodeState,
  encodeRevision,
  encodeState,
  type Header,
  parseVersioned,
  type RevisionHeader,
} from '../store/document';
import { EMPTY_STATE, type Head } from '../store/state';
import { damaged, type Store } from '../store/store';
import { type Etcd, numbered, type Operation, within } from './connection';

// etcd refuses a request over 1.5 MiB, so a body goes first, in pieces that nothing refers to yet. One small
// transaction then makes it part of the log. Pieces that a dead writer left go when their revision is dropped.
//
//   news/head                   the header of the latest revision
//   revisions/N                 a revision's header, with its summary
//   revision-bodies/N/ID/PIECE
//   checkpoint                  the checkpoint's header
//   checkpoint-bodies/N/ID/PIECE

const PIECE_BYTES = 512 * 2 ** 10;
const HEAD = 'news/head';
const CHECKPOINT = 'checkpoint';

type Bodies = 'revision-bodies' | 'checkpoint-bodies';

function folderOf(bodies: Bodies, { revision, id }: Head): string {
  return `${numbered(bodies, revision)}/${id}`;
}

function dropBefore(folder: string, revision: number): Operation {
  return { delete: { from: numbered(folder, 0), to: numbered(folder, revision) } };
}

export function createEtcdStore(etcd: Etcd): Store {
  const placeOf = (key: string): string => `${key} in ${etcd.location}`;

  /** With its text, which a transaction compares. */
  async function readHeader(key: string): Promise<{ header?: Header; text?: string }> {
    const text = (await etcd.get(key))?.toString();
    return text === undefined ? {} : { header: parseVersioned<Header>(text, placeOf(key)), text };
  }

  async function writeBody(bodies: Bodies, { header, body }: Document): Promise<void> {
    for (let start = 0; start < body.length; start += PIECE_BYTES) {
      await etcd.put(
        numbered(folderOf(bodies, header), start / PIECE_BYTES),
        body.subarray(start, start + PIECE_BYTES),
      );
    }
  }

  async function readDocument(key: string, bodies: Bodies): Promise<Document | undefined> {
    const { header, text } = await readHeader(key);
    if (!header) return undefined;
    const pieces: Buffer[] = [];
    while (pieces.length * PIECE_BYTES < header.bytes) {
      const piece = await etcd.get(numbered(folderOf(bodies, header), pieces.length));
      if (piece) pieces.push(piece);
      else if ((await readHeader(key)).text !== text) return readDocument(key, bodies);
      else throw damaged(placeOf(key), 'lacks a piece of its body');
    }
    return { header, body: Buffer.concat(pieces) };
  }

  return {
    kind: 'etcd',
    location: etcd.location,

    async head() {
      const { revision, id } = (await readHeader(HEAD)).header ?? EMPTY_STATE;
      return { revision, id };
    },

    async append(revision) {
      const head = await readHeader(HEAD);
      if ((head.header ?? EMPTY_STATE).id !== revision.parent) return false;
      const document = encodeRevision(revision);
      const { summary: _, ...brief } = document.header;
      const key = numbered('revisions', revision.revision);
      await writeBody('revision-bodies', document);
      const operations = [
        { put: HEAD, value: JSON.stringify(brief) },
        { put: key, value: JSON.stringify(document.header) },
      ];
      if (await etcd.transact([{ key: HEAD, value: head.text }], operations)) return true;
      if ((await readHeader(key)).header?.id === revision.id) return true;
      await etcd.transact([], [{ delete: within(folderOf('revision-bodies', revision)) }]);
      return false;
    },

    async read(revision) {
      const key = numbered('revisions', revision);
      const document = await readDocument(key, 'revision-bodies');
      return document && decodeRevision(document, placeOf(key));
    },

    async list(limit = Number.POSITIVE_INFINITY) {
      const latest = (await readHeader(HEAD)).header?.revision ?? 0;
      const from = numbered('revisions', Math.max(0, latest - limit + 1));
      const texts = await etcd.range({ from, to: numbered('revisions', latest + 1) });
      return texts.reverse().map((text) => {
        const { summary, bytes } = parseVersioned<RevisionHeader>(text, placeOf('a revision'));
        return { summary, bytes };
      });
    },

    async readCheckpoint() {
      const document = await readDocument(CHECKPOINT, 'checkpoint-bodies');
      return document && decodeState(document, placeOf(CHECKPOINT));
    },

    async compact(checkpoint, keepFrom) {
      const earlier = await readHeader(CHECKPOINT);
      if (earlier.header && earlier.header.revision >= checkpoint.revision) return;
      const document = encodeState(checkpoint);
      await writeBody('checkpoint-bodies', document);
      await etcd.transact(
        [{ key: CHECKPOINT, value: earlier.text }],
        [
          { put: CHECKPOINT, value: JSON.stringify(document.header) },
          dropBefore('checkpoint-bodies', checkpoint.revision),
          dropBefore('revisions', keepFrom),
          dropBefore('revision-bodies', keepFrom),
        ],
      );
    },
  };
}
