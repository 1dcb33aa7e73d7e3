import type { Etcd } from './connection';

/** A key that etcd takes away once its writer has not renewed it for so many seconds. */
export class LeasedKey {
  private lease: string | undefined;
  private value: string | undefined;

  constructor(
    private readonly etcd: Etcd,
    private readonly key: string,
    private readonly seconds: number,
  ) {}

  /** As far as the last renewal has shown. */
  get isWritten(): boolean {
    return this.value !== undefined;
  }

  /** Writes only what is new: etcd keeps every write until it is compacted. */
  async write(value: string): Promise<void> {
    if (value === this.value) return;
    this.lease ??= await this.etcd.grantLease(this.seconds);
    await this.etcd.put(this.key, value, this.lease);
    this.value = value;
  }

  async renew(): Promise<void> {
    const lease = this.lease;
    if (lease === undefined || (await this.etcd.renewLease(lease)) || lease !== this.lease) return;
    this.lease = undefined;
    this.doubt();
  }

  /** Makes the next write count as new. */
  doubt(): void {
    this.value = undefined;
  }

  /** Forgets the lease, since another process may have put the key under its own. The next write takes a new one. */
  reset(): void {
    this.lease = undefined;
    this.doubt();
  }

  async remove(): Promise<void> {
    if (this.lease !== undefined) await this.etcd.revokeLease(this.lease);
  }
}
