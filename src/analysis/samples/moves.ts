import { fromWire } from '../../engine/routing';
import { childrenOf, compileValue, type Expression, type Lists, nodesOf, wildcardParts } from '../../expression';
import { findList } from '../../expression/lists';
import { typeOf } from '../../expression/signatures';
import { parseTimeOfDay, wallClockOf } from '../../expression/time-of-day';
import type { Call, FieldRead, Member } from '../../expression/tree';
import { addressExamples } from './addresses';
import { type Draft, FILLER, type Reading } from './draft';
import { regexExamples } from './regex-examples';
import { type Slot, slotOf } from './slots';

// Guesses at a request that makes one test come out as wanted. Nothing here decides whether it does.

const MINUTE = 60_000;
const LONGEST_EXAMPLE = 4096;

function around(number: number): string[] {
  return [number, number - 1, number + 1].map(String);
}

function memberExamples(member: Member): string[] {
  if (member.kind === 'range') return [...around(member.from), ...around(member.to)];
  if (member.kind === 'address') return addressExamples(member.value);
  return member.kind === 'number' ? around(member.value) : [member.value];
}

function starred(pattern: string): string[] {
  return [FILLER, '', `${FILLER}/${FILLER}`].map((run) => wildcardParts(pattern).join(run));
}

const ofPatterns = new WeakMap<Expression, readonly string[]>();

function examplesOfPattern(node: Expression, pattern: string): readonly string[] {
  const examples = ofPatterns.get(node) ?? regexExamples(pattern);
  ofPatterns.set(node, examples);
  return examples;
}

/** What a test's own literals suggest. */
function* examplesOf(test: Expression, lists: Lists): Generator<string> {
  for (const node of nodesOf(test)) {
    const [subject, pattern] = childrenOf(node);
    const how = node.kind === 'compare' ? node.operator : node.kind === 'call' ? node.name : '';
    const text = pattern?.kind === 'string' ? pattern.value : undefined;
    if (node.kind === 'in') for (const member of node.members) yield* memberExamples(member);
    else if (node.kind === 'in-list') {
      const isAddress = typeOf(node.subject) === 'address';
      for (const entry of findList(lists, node.list) ?? [])
        yield* isAddress ? addressExamples(`${entry}`) : [`${entry}`];
    } else if (text !== undefined && (how === 'matches' || how === 'regex_replace'))
      yield* examplesOfPattern(node, text);
    else if (text !== undefined && /wildcard|glob/.test(how)) {
      yield* starred(how === 'glob' ? text.replaceAll('?', 'x') : text);
    } else if (subject?.kind === 'call' && subject.name === 'len' && pattern?.kind === 'number') {
      const lengths = around(pattern.value).map(Number);
      for (const length of lengths.filter((count) => count > 0 && count <= LONGEST_EXAMPLE))
        yield '/'.padEnd(length, 'x');
    } else {
      for (const child of childrenOf(node))
        if ('value' in child && child.kind !== 'boolean') yield* memberExamples(child);
    }
  }
}

function splitAtSlash(text: string): [folder: string, file: string] {
  const end = text.lastIndexOf('/') + 1;
  return [text.slice(0, end), text.slice(end)];
}

/** Ways to have both the example and what other tests have already put there. */
function blends(current: string, example: string, { separator = '' }: Slot): string[] {
  const [folder, file] = splitAtSlash(current);
  const [exampleFolder, exampleFile] = splitAtSlash(example);
  const name = file || FILLER;
  const isFolder = example !== '' && exampleFile === '';
  return [
    ...(isFolder ? [example + name, example] : [example]),
    ...(folder
      ? [
          ...(example.startsWith(FILLER) ? [folder + example] : []),
          folder + name + example,
          folder + exampleFile,
          `${example}/${name}`,
          exampleFolder + name,
        ]
      : []),
    ...(folder ? [folder.slice(0, -1) + example + (isFolder ? name : `/${name}`), folder + example + name] : []),
    ...(current ? [current + separator + example, example + separator + current] : []),
  ];
}

/** Values that a looser test takes and a stricter one does not. */
function nearMisses(example: string): string[] {
  const [folder, file] = splitAtSlash(example);
  const inFront = example.startsWith('/') ? `/x${example}` : `x${example}`;
  return [
    `${example}x`,
    inFront,
    example.toUpperCase(),
    example.toLowerCase(),
    `${folder}x${file}`,
    example.slice(0, -1),
  ];
}

function* valuesFor(
  test: Expression,
  wanted: boolean,
  lists: Lists,
  slot: Slot,
  current: string,
): Generator<string | undefined> {
  const neutral = slot.closed ? [] : [FILLER, `/${FILLER}`, `${splitAtSlash(current)[0]}other`, `${current}x`];
  if (!wanted) yield* [undefined, ...(slot.usual ?? []), ...neutral];
  const isWhole =
    slot.closed || test.kind === 'in' || test.kind === 'in-list' || ('operator' in test && test.operator === 'eq');
  for (const example of examplesOf(test, lists)) yield* isWhole ? [example] : blends(current, example, slot);
  if (wanted) yield* [...(slot.usual ?? []), ...neutral, undefined];
  if (!slot.closed) for (const example of examplesOf(test, lists)) yield* nearMisses(example);
}

/** The first and last minute of the span, and those just outside it. */
function* timeMoves({ args }: Call, { draft, request }: Reading): Generator<Draft> {
  const [start = '', end = '', zone = '+00:00'] = args.map((arg) => (arg.kind === 'string' ? arg.value : ''));
  const midnight = request.time - (request.time % MINUTE) - (wallClockOf(zone)?.(request.time) ?? 0) * MINUTE;
  const [from = 0, to = 0] = [start, end].map(parseTimeOfDay);
  for (const minute of [from, to, to + 1, from - 1]) {
    yield { ...draft, time: new Date(midnight + minute * MINUTE).toISOString() };
  }
}

export function* movesFor(test: Expression, wanted: boolean, lists: Lists, reading: Reading): Generator<Draft> {
  if (test.kind === 'call' && test.name === 'time_between') return yield* timeMoves(test, reading);
  for (const field of nodesOf(test).filter((node): node is FieldRead => node.kind === 'field')) {
    const slot = slotOf(field);
    if (!slot) continue;
    const current = fromWire(
      compileValue({ ...field, index: undefined }, lists)(reading.request, reading.response) ?? '',
    );
    const tried = new Set<string | undefined>();
    for (const value of valuesFor(test, wanted, lists, slot, current)) {
      const draft = tried.has(value) ? undefined : slot.set(reading.draft, value);
      tried.add(value);
      if (draft) yield draft;
    }
  }
}
