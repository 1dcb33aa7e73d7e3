import { createReadStream } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { replaceDurably, syncDirectory } from '../../durable-file';
import { type Document, type Header, parseVersioned } from './document';
import { damaged, StoreError } from './store';

const LINE_FEED = 0x0a;

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full: free some space, and try again.',
  EDQUOT: 'The disk quota is used up: free some space, and try again.',
  EROFS: 'The disk is read-only: mount it for writing, and try again.',
  EFBIG: 'The limit on the size of a file is too low: raise it, and try again.',
};

export function fileError(verb: string, path: string, error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const { code = String(error) } = error as NodeJS.ErrnoException;
  const remedy = REMEDIES[code] ?? 'Check that --data-dir is a directory that this user may read and write.';
  return new StoreError(`Cannot ${verb} ${path} (${code}). Nothing has been overwritten. ${remedy}`);
}

/** Only its owner may enter it: the config holds private keys. */
export async function makeDirectory(path: string): Promise<void> {
  try {
    const first = await mkdir(path, { recursive: true, mode: 0o700 });
    if (first === undefined) return;
    for (let made = path; made.length >= first.length; made = dirname(made)) await syncDirectory(dirname(made));
  } catch (error) {
    throw fileError('create', path, error);
  }
}

export function writeDurably(path: string, content: readonly (string | Buffer)[]): Promise<void> {
  return replaceDurably(path, content).catch((error) => {
    throw fileError('write', path, error);
  });
}

export async function readIfThere(path: string): Promise<Buffer | undefined> {
  try {
    return await readFile(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw fileError('read', path, error);
  }
}

/** Two lines of JSON: the header, then the body. */
export function writeDocument(path: string, { header, body }: Document): Promise<void> {
  return writeDurably(path, [`${JSON.stringify(header)}\n`, body]);
}

export async function readDocument(path: string): Promise<Document | undefined> {
  const content = await readIfThere(path);
  if (!content) return undefined;
  const end = content.indexOf(LINE_FEED);
  const header = parseVersioned<Header>(content.toString('utf8', 0, end < 0 ? content.length : end), path);
  return { header, body: content.subarray(end + 1) };
}

export async function readHeader<H extends Header>(path: string): Promise<H> {
  let text = '';
  try {
    for await (const chunk of createReadStream(path, 'utf8')) {
      text += chunk;
      if (text.includes('\n')) return parseVersioned<H>(text.slice(0, text.indexOf('\n')), path);
    }
  } catch (error) {
    throw fileError('read', path, error);
  }
  throw damaged(path, 'is cut short');
}
