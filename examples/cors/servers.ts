import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';

export function pageServer(): Server {
  const page = readFileSync(join(__dirname, 'page.html'));
  return createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(page));
}

/** An API that knows nothing of CORS. */
export function booksServer(): Server {
  return createServer(({ method, url }, response) =>
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify({ method, url })),
  );
}

if (require.main === module) {
  pageServer().listen(3001, '127.0.0.1');
  booksServer().listen(3002, '127.0.0.1');
  console.log('The page is at http://localhost:3001, and the API at 127.0.0.1:3002.');
}
