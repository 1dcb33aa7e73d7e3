import type { Port } from '../../cache';
import type { Channel, ServiceName } from '../../channel';

const CACHE: ServiceName<{ deliver(message: unknown): void }> = 'cache';

/** The cache's messages, carried by a channel. */
export function cachePort(channel: Channel): Port {
  const other = channel.use(CACHE);
  return {
    send(message: unknown): void {
      other.deliver(message);
      channel.flush();
    },
    onMessage: (deliver) => channel.provide(CACHE, { deliver }),
    onClose: (listener) => channel.onClose(listener),
  };
}
