import { METHODS } from 'node:http';
import { escapeRawBytes } from '../../engine/http/path';

const [LF, CR, SPACE] = [0x0a, 0x0d, 0x20];
const LONGEST_METHOD = Math.max(...METHODS.map(({ length }) => length));

/** An error of llhttp's, as Node reports it. */
export interface ParseError extends NodeJS.ErrnoException {
  /** Where in the read llhttp stopped. */
  readonly bytesParsed?: number;
}

/**
 * Lets through a request whose target has unescaped bytes above 127, which nginx accepts and llhttp has no option for.
 *
 * Nothing is changed until llhttp itself stops at such a byte in a target. By then it has ended the previous message and
 * accepted a method, so the byte cannot be part of a header or a body. The request is then given to a fresh parser with
 * those bytes percent-encoded, and that parser checks all of it as strictly as any other.
 */
export class RawTargetRepair {
  /** The unfinished last line of the earlier reads, in which a request line may have begun. */
  private line = '';
  /** The last character of the previous request's body, if it had one. */
  private bodyEnd: string | undefined = undefined;
  private hasFailed = false;

  constructor(private readonly maxHeadBytes: number) {}

  sawHead(): void {
    this.line = '';
    this.bodyEnd = undefined;
  }

  sawBody(chunk: Uint8Array): void {
    if (chunk.length > 0) this.bodyEnd = String.fromCharCode(chunk[chunk.length - 1] as number);
  }

  /** Call this after parsing each read that may have ended inside a request line. */
  remember(read: Buffer): void {
    this.line = this.lastLine(read).slice(-(this.maxHeadBytes + LONGEST_METHOD + 2));
  }

  /**
   * Returns the bytes for a fresh parser: the request from its method on, and whatever followed it in the read.
   * Undefined means that the error stands.
   */
  repair({ code, bytesParsed = 0 }: ParseError, read: Buffer): Buffer | undefined {
    const isRawByte = code === 'HPE_INVALID_URL' && (read[bytesParsed] ?? 0) > 0x7f;
    const line = isRawByte && !this.hasFailed ? this.lastLine(read.subarray(0, bytesParsed)) : '';
    const space = line.lastIndexOf(' ');
    const method = space > 0 ? this.methodBefore(line, space) : undefined;
    this.line = '';
    if (method === undefined) {
      // A parser that has failed repeats its error for every later read, with an offset that means nothing there.
      this.hasFailed = true;
      return undefined;
    }
    let end = bytesParsed;
    while ((read[end] ?? SPACE) > SPACE) end++;
    const target = line.slice(space + 1) + escapeRawBytes(read.toString('latin1', bytesParsed, end));
    return Buffer.concat([Buffer.from(`${method} ${target}`, 'latin1'), read.subarray(end)]);
  }

  private lastLine(read: Buffer): string {
    const start = Math.max(read.lastIndexOf(LF), read.lastIndexOf(CR)) + 1;
    return (start === 0 ? this.line : '') + read.toString('latin1', start);
  }

  /**
   * The method that llhttp has accepted, which it does not report for a request that fails. A method starts its line or
   * follows a body. If that leaves two readings, as with LOCK after a body that ends in `UN`, none is returned.
   */
  private methodBefore(line: string, space: number): string | undefined {
    const readings = METHODS.filter((method) => {
      const start = space - method.length;
      return line.endsWith(method, space) && (start === 0 || line[start - 1] === this.bodyEnd);
    });
    return readings.length === 1 ? readings[0] : undefined;
  }
}
