import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';

export const HOST = '127.0.0.2';

const LARGE = Buffer.alloc(3 * 2 ** 20);

function serve(request: IncomingMessage, response: ServerResponse): void {
  const kind = request.url?.split('/')[1];
  request.resume();
  if (kind === 'hang') return;
  response.setHeader('Cache-Control', 'max-age=1');
  if (kind === 'reset') request.socket.resetAndDestroy();
  else if (kind === 'garble') request.socket.end('nonsense\r\n');
  else if (kind === 'cut') response.write(LARGE, () => response.destroy());
  else request.on('end', () => response.end(kind === 'large' ? LARGE : LARGE.subarray(0, 2000)));
}

export interface FlappingOrigin {
  readonly port: number;
  /** Stops listening, and drops its connections. */
  down(): Promise<void>;
  up(): Promise<void>;
}

/** An origin that misbehaves as the first segment of the path says, and echoes what a WebSocket sends. */
export async function startFlappingOrigin(): Promise<FlappingOrigin> {
  const sockets = new Set<Socket>();
  const server = createServer(serve);
  server.on('connection', (socket) =>
    sockets.add(socket.on('error', () => {}).on('close', () => sockets.delete(socket))),
  );
  server.on('upgrade', (_request, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
    socket.pipe(socket);
  });
  // Clients' own ports are on 127.0.0.1, so none can take this one while it is down.
  const listen = async (port: number): Promise<void> => void (await once(server.listen(port, HOST), 'listening'));
  await listen(0);
  const { port } = server.address() as AddressInfo;
  return {
    port,
    up: () => listen(port),
    async down(): Promise<void> {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
