import type { Channel, ServiceName } from '../../channel';
import { openConnection } from './connection';
import type { StoreProtocol, StoreSubscriber } from './protocol';
import type { SharedStore } from './shared-store';

// Carries the store's protocol between the primary and a worker, as three services on their channel.

interface SubscriptionService {
  /** The worker is ready for notices. The first is its welcome. */
  subscribe(): void;
  reportMemory(bytes: number): void;
}

/** The primary provides these two. */
export const STORE: ServiceName<StoreProtocol> = 'cache.store';
const SUBSCRIPTION: ServiceName<SubscriptionService> = 'cache.subscription';
/** The worker provides this one. */
const NOTICES: ServiceName<Pick<StoreSubscriber, 'notify'>> = 'cache.notices';

const REPORT_EVERY_MS = 1000;

/** The primary's end. When the channel closes, the worker's locks and fills are released. */
export function attachWorker(shared: SharedStore, channel: Channel): void {
  let memoryBytes = 0;
  const subscriber: StoreSubscriber = { notify: channel.use(NOTICES).notify, memoryBytes: () => memoryBytes };
  const connection = openConnection(shared, subscriber);
  channel.provide<StoreProtocol>(STORE, connection);
  channel.provide(SUBSCRIPTION, {
    subscribe: () => shared.join(subscriber),
    reportMemory(bytes: number): void {
      memoryBytes = bytes;
    },
  });
  channel.onClose(() => connection.end());
}

/** The worker's end. Returns a function that stops the reports, and sends the calls that are still queued. */
export function subscribeToStore(channel: Channel, subscriber: StoreSubscriber): () => void {
  channel.provide<Pick<StoreSubscriber, 'notify'>>(NOTICES, subscriber);
  const subscription = channel.use(SUBSCRIPTION);
  subscription.subscribe();

  let reported = 0;
  const reporter = setInterval(() => {
    if (subscriber.memoryBytes() === reported) return;
    reported = subscriber.memoryBytes();
    subscription.reportMemory(reported);
  }, REPORT_EVERY_MS).unref();
  return () => {
    clearInterval(reporter);
    channel.flush();
  };
}
