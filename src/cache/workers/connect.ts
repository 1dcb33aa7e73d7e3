import type { Member, Store } from '../store/store';
import { Channel, type Port, type ToHub, type ToWorker } from './port';

const REPORT_EVERY_MS = 1000;

interface RemoteStore extends Store {
  /** Sends what is still to be sent. */
  end(): void;
}

/** A worker's end of its port. */
export function connectStore(port: Port, member: Member): RemoteStore {
  const channel: Channel<ToHub, ToWorker> = new Channel(port, ({ notice, id }) =>
    member.notify(notice, channel.answerer(id)),
  );
  channel.send({ kind: 'hello' });

  let reported = 0;
  const reporter = setInterval(() => {
    if (member.memoryBytes() === reported) return;
    reported = member.memoryBytes();
    channel.send({ kind: 'usage', memoryBytes: reported });
  }, REPORT_EVERY_MS).unref();

  const remote =
    (method: keyof Store) =>
    (call: unknown, reply?: (value: never) => void): void =>
      channel.send({ kind: 'call', method, call, id: channel.expect(reply) });
  return {
    acquire: remote('acquire'),
    release: remote('release'),
    isAwaited: remote('isAwaited'),
    put: remote('put'),
    remove: remote('remove'),
    reject: remote('reject'),
    touch: remote('touch'),
    invalidate: remote('invalidate'),
    covers: remote('covers'),
    read: remote('read'),
    awaitEnd: remote('awaitEnd'),
    open: remote('open'),
    append: remote('append'),
    isFollowed: remote('isFollowed'),
    seal: remote('seal'),
    end(): void {
      clearInterval(reporter);
      channel.flush();
    },
  };
}
