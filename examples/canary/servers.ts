import { createServer } from 'node:http';

for (const [version, port] of Object.entries({ stable: 3001, canary: 3002 })) {
  createServer((_, response) => response.end(`${version}\n`)).listen(port, '127.0.0.1');
  console.log(`The ${version} version is at 127.0.0.1:${port}.`);
}
