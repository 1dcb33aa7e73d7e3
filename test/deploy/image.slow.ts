import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventually } from '../control/support/sites';
import { onCleanup, scratchFolder } from '../support/cleanup';
import { send } from '../support/http';
import { startOrigin } from '../support/origin';
import { describeWith } from '../support/programs';
import { freePort } from '../support/sockets';
import { layOutBase } from './base-image';

const ROOT = join(__dirname, '../..');
const [BASE, IMAGE] = ['base', 'edge'].map((name) => `localhost/selvedge-test-${name}:${process.pid}`);
const NAME = `selvedge-test-${process.pid}`;
const LIMITS = ['--ulimit', 'nofile=4096:4096', '--ulimit', 'nproc=4096:4096'];

jest.setTimeout(900_000);

async function run(program: string, args: string[], options: object = {}) {
  return (await promisify(execFile)(program, args, { maxBuffer: 2 ** 26, ...options })).stdout.trim();
}

const podman = (...args: string[]) => run('podman', ['--runtime', 'runc', ...args]);

/** The build reaches no registry: its npm installs from this machine's cache, which its own first step fills here. */
async function fillNpmCache() {
  const folder = scratchFolder();
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(join(ROOT, file), join(folder, file));
  const [, install] = /^RUN (.*?[^\\])$/ms.exec(readFileSync(join(ROOT, 'Dockerfile'), 'utf8')) as string[];
  await run('sh', ['-c', `${install} --prefer-offline`], { cwd: folder });
}

async function build(tag: string, ...args: string[]) {
  const flags = ['--format', 'docker', '--isolation', 'chroot', '--pull-never', '--tag', tag];
  await run('buildah', ['build', ...flags, ...LIMITS, ...args]);
  onCleanup(() => podman('rmi', '--force', tag));
}

describeWith(
  'buildah',
  'podman',
  'runc',
  'terraform',
)('the image', () => {
  beforeAll(async () => {
    const [cache, registry] = await Promise.all(['cache', 'registry'].map((key) => run('npm', ['config', 'get', key])));
    await fillNpmCache();
    const context = scratchFolder();
    layOutBase(join(context, 'root'));
    writeFileSync(
      join(context, 'Dockerfile'),
      `FROM scratch
       COPY root /
       ENV PATH=/usr/local/bin:/usr/bin HOME=/root npm_config_offline=true npm_config_logs_max=0 npm_config_cache=/npm-cache npm_config_registry=${registry}`,
    );
    await build(BASE, context);
    await build(IMAGE, '--build-arg', `BASE=${BASE}`, '--volume', `${cache}:/npm-cache`, ROOT);
  });

  const runOnce = (...args: string[]) =>
    podman('run', '--rm', '--no-healthcheck', '--network', 'none', ...LIMITS, ...args);

  test('refuses to open its admin port without a token', async () => {
    await expect(runOnce(IMAGE)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^The admin port would be open beyond loopback.*Set SELVEDGE_TOKEN.*\n$/),
    });
  });

  test("runs as no root, and has the server's packages and no tools", async () => {
    const script = `
      for (const module of ['node', 'control/etcd/fleet', 'cli/input']) require('./dist/src/' + module);
      require('./dist/src/geo').openGeography([]).locate(require('./dist/src/expression').parseAddress('192.0.2.1')).country;
      console.log(JSON.stringify({ uid: process.getuid(), packages: fs.readdirSync('node_modules') }))`;
    const { uid, packages } = JSON.parse(await runOnce('--entrypoint', 'node', IMAGE, '--eval', script));
    expect(uid).toBe(1000);
    expect(packages).toContain('zod');
    for (const name of ['typescript', 'tsx', 'esbuild', 'jest', 'cdktf', 'constructs', 'undici'])
      expect(packages).not.toContain(name);
  });

  test('takes the example from cdktf, gives a HIT, and keeps both in its volume', async () => {
    const origin = await startOrigin();
    const [port, adminPort] = [await freePort(), await freePort()];
    const variables = [
      `LISTEN=127.0.0.1:${port}`,
      `ADMIN=127.0.0.1:${adminPort}`,
      'TOKEN=a-long-test-token',
      'WORKERS=2',
    ];
    const start = async () => {
      await podman(
        ...['run', '--detach', '--replace', '--name', NAME, '--network', 'host', ...LIMITS],
        ...['--read-only', '--cap-drop', 'all', '--volume', `${NAME}:/data`, '--health-interval', 'disable'],
        ...variables.flatMap((variable) => ['--env', `SELVEDGE_${variable}`]),
        IMAGE,
      );
      await eventually(() => podman('healthcheck', 'run', NAME));
    };
    const fetchImage = async () => (await send(port, 'http://shop.example.com/logo.png')).headers['x-cache'];
    onCleanup(() => podman('volume', 'rm', '--force', NAME));
    onCleanup(() => podman('rm', '--force', '--ignore', NAME));
    await start();

    const project = scratchFolder();
    const app = `node --import ${require.resolve('tsx')} ${join(ROOT, 'examples/shop/cdktf.ts')}`;
    writeFileSync(join(project, 'cdktf.json'), JSON.stringify({ ...require('../../cdktf.json'), app }));
    const env = {
      PATH: process.env.PATH,
      HOME: project,
      CHECKPOINT_DISABLE: '1',
      SHOP_ORIGIN: origin.address,
      SELVEDGE_ENDPOINT: `http://127.0.0.1:${adminPort}`,
      SELVEDGE_TOKEN: 'a-long-test-token',
    };
    await run(join(ROOT, 'node_modules/.bin/cdktf'), ['deploy', '--auto-approve'], { cwd: project, env });
    expect([await fetchImage(), await fetchImage()]).toEqual(['MISS', 'HIT']);
    expect((await send(adminPort, '/')).headers['content-type']).toMatch(/^text\/html/);
    expect((await send(adminPort, '/assets/main.js')).status).toBe(200);
    expect(await podman('exec', NAME, 'selvedge', 'get', '--endpoint', env.SELVEDGE_ENDPOINT)).toMatch(/site +shop/);

    await podman('stop', '--time', '60', NAME);
    expect(await podman('inspect', '--format', '{{.State.ExitCode}}', NAME)).toBe('0');
    await start();
    expect(await fetchImage()).toBe('HIT');
    expect(origin.requests).toHaveLength(1);
  });
});
