import { crc32 } from 'node:zlib';
import type { Fill } from './fill';

/**
 * The length and checksum of what a client has been sent, of a body that has no strong validator. If the rest is lost,
 * a new response may take over as long as it begins with the same bytes.
 */
export class SentPrefix {
  length = 0;
  private checksum = 0;

  add(bytes: Uint8Array): void {
    if (bytes.length > 0) this.checksum = crc32(bytes, this.checksum);
    this.length += bytes.length;
  }

  /** Reads the same number of bytes from a new fill, and says whether they match. */
  compare(fill: Fill, done: (isSame: boolean) => void, again = new SentPrefix()): void {
    if (again.length === this.length) {
      done(again.checksum === this.checksum);
      return;
    }
    fill.read({ start: again.length, end: this.length }, (chunk) => {
      if ('cause' in chunk || chunk.length === 0) done(false);
      else {
        again.add(chunk.subarray(0, this.length - again.length));
        this.compare(fill, done, again);
      }
    });
  }
}
