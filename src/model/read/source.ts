import { type ProblemText, UserError } from '../problem';

/** The text of one file, under the name that messages give it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export interface Position {
  readonly source: Source;
  /** An offset into the text. */
  readonly at: number;
}

const lineStarts = new WeakMap<Source, number[]>();

function lineStartsOf(source: Source): number[] {
  const starts = lineStarts.get(source) ?? [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
  lineStarts.set(source, starts);
  return starts;
}

/** `edge.yaml:12:7`, which editors and terminals turn into a link. */
export function formatPosition({ source, at }: Position): string {
  const starts = lineStartsOf(source);
  let line = 0;
  for (let end = starts.length; end - line > 1; ) {
    const middle = (line + end) >>> 1;
    if ((starts[middle] ?? 0) <= at) line = middle;
    else end = middle;
  }
  return `${source.name}:${line + 1}:${at - (starts[line] ?? 0) + 1}`;
}

/** A file that cannot be read on from here. The line is not quoted, since it may hold a key. */
export function mistakeAt(position: Position, { message, remedy }: ProblemText): UserError {
  return new UserError(`${formatPosition(position)}: ${message} ${remedy}`);
}
