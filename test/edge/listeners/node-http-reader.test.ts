import { once } from 'node:events';
import { createServer } from 'node:net';
import { readWithNodeHttp } from '../../../src/edge/listeners/node-http-reader';
import { dial, listening, signal } from '../../support/sockets';
import { get } from '../transports';

test('what was read behind an Upgrade that is declined is not lost', async () => {
  const { server, port } = await listening(createServer());
  dial(port);
  const [socket] = await once(server, 'connection');
  // As a socket has them after a pause: several reads, which it gives out in one turn.
  const upgrade = 'Connection: Upgrade\r\nUpgrade: h2c\r\n';
  for (const read of [get('/d'), get('/c'), get('/b', upgrade), get('/a', upgrade)]) socket.unshift(Buffer.from(read));

  const targets: string[] = [];
  const last = signal();
  const ignore = () => {};
  readWithNodeHttp(socket, 1000, {
    onHead({ target }) {
      targets.push(target);
      if (target === '/end') last.resolve();
      return true;
    },
    onBody: ignore,
    onComplete: ignore,
    onUpgrade: () => false,
    onError: ignore,
    onParsed: ignore,
  });
  setImmediate(() => socket.unshift(Buffer.from(get('/end'))));
  await last;
  expect(targets).toEqual(['/a', '/b', '/c', '/d', '/end']);
});
