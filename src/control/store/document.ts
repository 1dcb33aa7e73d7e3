import { createHash } from 'node:crypto';
import type { RevisionSummary } from '../messages';
import { type Entry, type Head, idOf, type Revision, type State } from './state';
import { damaged, StoreError } from './store';
import { summarize } from './summary';

/** Goes up when an older release could misread what this one writes. */
export const STORE_FORMAT = 1;

/** Small, and readable without the body. */
export interface Header extends Head {
  readonly format: number;
  readonly bytes: number;
  readonly sha256: string;
}

export interface RevisionHeader extends Header {
  readonly summary: RevisionSummary;
}

/** A revision or a checkpoint as every store keeps it. */
export interface Document<H extends Header = Header> {
  readonly header: H;
  readonly body: Buffer;
}

function digest(body: Buffer): string {
  return createHash('sha256').update(body).digest('hex');
}

function encode<T extends Head>(content: T): Document {
  const { revision, id } = content;
  const body = Buffer.from(JSON.stringify(content));
  return { header: { format: STORE_FORMAT, revision, id, bytes: body.length, sha256: digest(body) }, body };
}

function decode<T extends Head>({ header, body }: Document, place: string): T {
  if (digest(body) !== header.sha256) throw damaged(place, 'does not match its checksum');
  const content: T = JSON.parse(body.toString());
  if (content.id !== header.id || content.revision !== header.revision) throw damaged(place, 'has a wrong header');
  return content;
}

/** Reads any stored JSON object that carries the format's version. */
export function parseVersioned<T extends { format: number }>(text: string, place: string): T {
  let parsed: T | null;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw damaged(place, 'cannot be parsed');
  }
  if (typeof parsed?.format !== 'number') throw damaged(place, 'has no format version');
  if (parsed.format <= STORE_FORMAT) return parsed;
  throw new StoreError(
    `${place} has format ${parsed.format}, and this release of Selvedge reads format ${STORE_FORMAT}. Run the newer release that wrote it. Nothing has been overwritten.`,
  );
}

export function encodeRevision(revision: Revision): Document<RevisionHeader> {
  const { header, body } = encode(revision);
  return { header: { ...header, summary: summarize(revision) }, body };
}

export function decodeRevision(document: Document, place: string): Revision {
  return decode(document, place);
}

export function encodeState(state: State): Document {
  return encode({ ...state, entries: [...state.entries.values()] });
}

export function decodeState(document: Document, place: string): State {
  const state = decode<Omit<State, 'entries'> & { entries: Entry[] }>(document, place);
  return { ...state, entries: new Map(state.entries.map((entry) => [idOf(entry), entry])) };
}
