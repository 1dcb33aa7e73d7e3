import type { Hub } from '../store/hub';
import { openSession } from '../store/session';
import type { Member } from '../store/store';
import { Channel, type Port, type ToHub, type ToWorker } from './port';

/** The primary's end of a worker's port. */
export function attachWorker(hub: Hub, port: Port): void {
  let memoryBytes = 0;
  const member: Member = {
    notify: (notice, done) => channel.send({ kind: 'notice', notice, id: channel.expect(done) }),
    memoryBytes: () => memoryBytes,
  };
  const session = openSession(hub, member);
  const channel: Channel<ToWorker, ToHub> = new Channel(port, (message) => {
    if (message.kind === 'hello') hub.join(member);
    else if (message.kind === 'usage') memoryBytes = message.memoryBytes;
    else session[message.method](message.call as never, channel.answerer(message.id) as never);
  });
  port.onClose(() => session.end());
}
