// Writes the `cache` folder again, after a change to visits.js: node write.js PATH/TO/0.1.0/bin/selvedge.js

const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { cpSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { createServer, get } = require('node:http');
const { tmpdir } = require('node:os');
const { join, resolve } = require('node:path');
const { configFor, replyTo, visits } = require('./visits');

async function portOf(edge) {
  let said = '';
  for await (const text of edge.stderr.iterator({ destroyOnReturn: false })) {
    said += text;
    const [, port] = / on http:\/\/\S+:(\d+) with/.exec(said) ?? [];
    if (port) return Number(port);
  }
  throw new Error(`The edge did not start: ${said}`);
}

async function write(command, folder) {
  const origin = createServer((request, response) => {
    const { status, headers, body } = replyTo(request.url);
    response.writeHead(status, headers).end(body);
  }).unref();
  await once(origin.listen(0, '127.0.0.1'), 'listening');
  writeFileSync(join(folder, 'config.json'), JSON.stringify(configFor(`127.0.0.1:${origin.address().port}`)));
  const flags = '--listen 127.0.0.1:0 --admin 127.0.0.1:0 --workers 1 --data-dir data --config config.json'.split(' ');
  const edge = spawn(process.execPath, [command, 'serve', ...flags], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(edge, 'exit');
  try {
    const port = await portOf(edge);
    for (const [path, headers] of visits.map(({ stored }) => stored)) {
      const request = get({
        host: '127.0.0.1',
        port,
        path,
        agent: false,
        headers: { Host: 'example.com', ...headers },
      });
      const [response] = await once(request, 'response');
      await response.toArray();
      if (!response.headers['cache-status'].endsWith('stored')) throw new Error(`${path} was not stored.`);
    }
  } finally {
    edge.kill();
    await closed;
  }
  rmSync(join(__dirname, 'cache'), { recursive: true, force: true });
  cpSync(join(folder, 'data', 'cache'), join(__dirname, 'cache'), { recursive: true });
  writeFileSync(join(__dirname, 'written-at.json'), `${Date.now()}\n`);
}

const folder = mkdtempSync(join(tmpdir(), 'selvedge-fixture-'));
write(resolve(process.argv[2]), folder).finally(() => rmSync(folder, { recursive: true }));
