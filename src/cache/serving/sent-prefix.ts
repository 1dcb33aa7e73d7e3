import { crc32 } from 'node:zlib';
import type { Fill } from '../fetching/fill';

/**
 * What a client has been given of a body that has no strong validator. If the rest is lost, a new response may take over as
 * long as it begins with the same bytes: the client then has exactly that response's body.
 */
export class SentPrefix {
  length = 0;
  private checksum = 0;

  add(bytes: Uint8Array): void {
    if (bytes.length > 0) this.checksum = crc32(bytes, this.checksum);
    this.length += bytes.length;
  }

  /** Reads as much from a new fill, and says whether it is the same. */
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
