import { createServer, type Server } from 'node:http';

/** The server behind the shop: it has images, an API and a front page, and nothing under /assets. */
export function createOrigin(): Server {
  return createServer((request, response) => {
    const path = request.url?.split('?')[0] ?? '/';
    const reply = (status: number, type: string, body: string): void => {
      response.writeHead(status, { 'Content-Type': type }).end(`${body}\n`);
    };
    if (path.startsWith('/assets/')) reply(404, 'text/plain', 'No such asset.');
    else if (path.endsWith('.jpg')) reply(200, 'image/jpeg', `A picture, taken at ${new Date().toISOString()}.`);
    else if (path === '/products') reply(200, 'application/json', JSON.stringify([{ name: 'Denim jacket' }]));
    else reply(200, 'text/html', '<h1>The shop</h1>');
  });
}
