import {
  type AliasEvent,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { LIMITS } from '../limits';
import { formatSize } from '../units';
import { isNull, type Node } from './node';
import { formatPosition, mistakeAt, type Source } from './source';
import { parseSyntax } from './syntax';

const CORE_TAG = /^!!(str|int|float|bool|null|map|seq)$/;
/** What a node takes in JSON beyond its text: quotes or brackets, and a separator. */
const PUNCTUATION_BYTES = 3;

interface Reader {
  readonly source: Source;
  readonly events: readonly Event[];
  readonly anchors: Map<string, { node: Node; bytes: number }>;
  next: number;
  /** The size of all that has been read, with every alias written out. */
  bytes: number;
}

function refuse({ source }: Reader, at: number, message: string, remedy: string): never {
  throw mistakeAt({ source, at }, { message, remedy });
}

function closes(reader: Reader): boolean {
  const closing = reader.events[reader.next]?.type === EVENT_ID.POP;
  if (closing) reader.next++;
  return closing;
}

function readAlias(reader: Reader, { anchorStart, anchorEnd }: AliasEvent): Node {
  const at = anchorStart - 1;
  const anchor = reader.anchors.get(reader.source.text.slice(anchorStart, anchorEnd));
  if (!anchor) {
    const message = 'A value that starts with * is an alias, and no complete anchor before it has this name.';
    refuse(reader, at, message, "If it is a wildcard, quote it: '*.example.com'.");
  }
  reader.bytes += anchor.bytes;
  if (reader.bytes > LIMITS.configBytes) {
    const message = `With its aliases written out, the config passes the limit of ${formatSize(LIMITS.configBytes)}.`;
    refuse(reader, at, message, 'Use fewer aliases of aliases.');
  }
  return { ...anchor.node, at };
}

function mergeInto(reader: Reader, entries: Map<string, Node>, merged: Node): void {
  for (const map of merged.type === 'list' ? merged.items : [merged]) {
    if (map.type !== 'map') refuse(reader, map.at, 'Only maps can be merged with <<.', 'Give it an alias of a map.');
    for (const [key, node] of map.entries) if (!entries.has(key)) entries.set(key, node);
  }
}

function readEntries(reader: Reader, at: number): Map<string, Node> {
  const entries = new Map<string, Node>();
  const merges: Node[] = [];
  while (!closes(reader)) {
    const key = readNode(reader, at);
    if (key.type !== 'scalar') {
      refuse(reader, key.at, 'A key must be text.', 'If this is a template, render it first; if it is text, quote it.');
    }
    const first = entries.get(key.text);
    if (first) {
      const message = `Duplicate key ${JSON.stringify(key.text)}: it is also at ${formatPosition(first)}.`;
      refuse(reader, key.at, message, 'Keep one of them, or put --- between two documents.');
    }
    const value = readNode(reader, key.at, key.at);
    if (key.plain && key.text === '<<') merges.push(value);
    else entries.set(key.text, value);
  }
  for (const merged of merges) mergeInto(reader, entries, merged);
  return entries;
}

function readContent(reader: Reader, event: ScalarEvent | SequenceEvent | MappingEvent, at: number): Node {
  const { source } = reader;
  const tag = event.tagStart < 0 ? undefined : source.text.slice(event.tagStart, event.tagEnd);
  if (tag !== undefined && !CORE_TAG.test(tag)) {
    refuse(reader, event.tagStart, 'YAML reads a leading ! as a tag, which means nothing here.', 'Quote the value.');
  }
  reader.bytes += PUNCTUATION_BYTES;
  if (event.type === EVENT_ID.MAPPING) return { type: 'map', source, at, entries: readEntries(reader, at) };
  if (event.type === EVENT_ID.SEQUENCE) {
    const items: Node[] = [];
    while (!closes(reader)) items.push(readNode(reader, at));
    return { type: 'list', source, at, items };
  }
  const text = getScalarValue(source.text, event);
  reader.bytes += text.length;
  return { type: 'scalar', source, at, text, plain: tag ? tag !== '!!str' : event.style === SCALAR_STYLE.PLAIN };
}

function startOf(event: ScalarEvent | SequenceEvent | MappingEvent): number {
  if (event.type !== EVENT_ID.SCALAR) return event.start;
  const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return quoted ? event.valueStart - 1 : event.valueStart;
}

/** An empty node has no position of its own, and takes its parent's. */
function readNode(reader: Reader, parentAt: number, keyAt?: number): Node {
  const event = reader.events[reader.next++] as ScalarEvent | SequenceEvent | MappingEvent | AliasEvent;
  if (event.type === EVENT_ID.ALIAS) return readAlias(reader, event);
  const before = reader.bytes;
  const node = readContent(reader, event, keyAt ?? Math.max(startOf(event), parentAt));
  if (event.anchorStart >= 0) {
    const name = reader.source.text.slice(event.anchorStart, event.anchorEnd);
    reader.anchors.set(name, { node, bytes: reader.bytes - before });
  }
  return node;
}

/** The documents of a YAML or JSON text, without the empty ones. */
export function parseDocuments(source: Source): Node[] {
  const reader: Reader = { ...parseSyntax(source), anchors: new Map(), next: 0, bytes: 0 };
  const documents: Node[] = [];
  while (reader.events[reader.next++]?.type === EVENT_ID.DOCUMENT) {
    reader.anchors.clear();
    while (!closes(reader)) documents.push(readNode(reader, 0));
  }
  return documents.filter((document) => !isNull(document));
}
