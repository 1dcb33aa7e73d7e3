import type { Observer } from '../pipeline';
import { openDestination } from './destination';
import { compileFormat, type LineFormat } from './format';
import { formatContextOf } from './format-context';
import { LineBuffer } from './line-buffer';

export interface AccessLogOptions {
  /** A file, or `-` for standard output. */
  readonly target: string;
  /** `json` (the default), `text`, or a JSON object or a line of text with command operators. */
  readonly format?: string;
  /** Whether other processes write to the same target. */
  readonly shared?: boolean;
  readonly warn: (message: string) => void;
}

interface AccessLog {
  readonly observe: Observer;
  /** How many lines were lost because the target was slow or failed. */
  dropped(): number;
  reopen(): Promise<void>;
  close(): Promise<void>;
}

const CAPACITY = 8 * 2 ** 20;
const SHORTER_VALUES = [2048, 512, 128, 32];

/** A line too long for one write could be split by another worker's, so its longest values are cut until it fits. */
function fittedTo(atomicBytes: number, written: string): LineFormat {
  const whole = compileFormat(written);
  const shorter = SHORTER_VALUES.map((longest) => compileFormat(written, longest));
  return (source) => {
    let line = whole(source);
    for (const format of shorter) {
      if (Buffer.byteLength(line) < atomicBytes) break;
      line = format(source);
    }
    return line;
  };
}

/** Throws a UserError for a bad format, or a target that cannot be opened. */
export function openAccessLog({ target, format = 'json', shared, warn }: AccessLogOptions): AccessLog {
  const whole = compileFormat(format);
  const destination = openDestination(target);
  const lineOf = shared && Number.isFinite(destination.atomicBytes) ? fittedTo(destination.atomicBytes, format) : whole;
  const buffer = new LineBuffer(destination, CAPACITY, warn);
  return {
    observe: (decision, ctx) => buffer.add(lineOf(formatContextOf(decision, ctx))),
    dropped: () => buffer.dropped,
    reopen: destination.reopen,
    close: () => buffer.close(),
  };
}
