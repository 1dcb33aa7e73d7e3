import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bareEnvironment, run, succeeds } from '../providers/support/run';
import { scratchFolder } from '../support/cleanup';
import { folderWith } from '../support/files';
import { LANGUAGE_HOST } from '../support/language-host';
import { startOrigin } from '../support/origin';
import { startServe } from '../support/serve';

jest.setTimeout(900_000);

const TOOLS = {
  cdktf: {
    dependency: 'cdktf',
    owner: /^cdktf:edge$/,
    commands: [['cdktf', 'deploy', '--auto-approve']],
  },
  pulumi: {
    dependency: '@pulumi/pulumi',
    owner: /^pulumi:/,
    commands: [
      ['pulumi', 'stack', 'init', 'dev', '--non-interactive'],
      ['pulumi', 'up', '--yes', '--skip-preview', '--non-interactive'],
    ],
  },
};

/** The user's own settings for npm hold, but not what `npm run` adds about this checkout. */
const NPM_ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name)),
  ),
  CI: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_prefer_offline: 'true',
};

export const npm = (cwd, ...args: string[]) => succeeds(run('npm', args, cwd, NPM_ENVIRONMENT));

/** It compiles only if the package has types at all: without them, nothing would be an error. */
const TYPED = `import { CacheRule, Site } from 'selvedge';
import { synth } from 'selvedge/testing';
// @ts-expect-error
synth((scope) => new CacheRule(new Site(scope, 'a', { hosts: [] }), 'b', { range: { segmentSize: '3MB' } }));
`;

/** A project outside the checkout that has installed the package, and the steps of a new user in it. */
export async function projectWith(source: string, type: 'commonjs' | 'module') {
  const folder = folderWith({ 'package.json': JSON.stringify({ name: 'edge', type }), 'typed.ts': TYPED });
  const installed = (...path: string[]) => join(folder, 'node_modules', ...path);
  await npm(folder, 'install', source);

  return {
    folder,
    installed,

    async init(tool) {
      await npm(folder, 'exec', '--no', '--', 'selvedge', 'init', `--${tool}`);
      await npm(folder, 'install');
    },

    async expectSoundWithout(tool) {
      expect(existsSync(installed(TOOLS[tool].dependency))).toBe(false);
      expect(await npm(folder, 'test')).toMatch(/Snapshots: +1 passed/);
      await npm(folder, 'run', 'typecheck');
    },

    async expectToDeployWith(tool) {
      const [origin, edge] = await Promise.all([startOrigin(), startServe({ bin: installed('.bin', 'selvedge') })]);
      const file = join(folder, 'edge.ts');
      writeFileSync(file, readFileSync(file, 'utf8').replace(/http:\/\/127\.0\.0\.1:\d+/, origin.url));
      const bare = bareEnvironment(scratchFolder());
      const env = { ...bare, ...edge.env, PATH: [installed('.bin'), bare.PATH, LANGUAGE_HOST].join(':') };
      for (const [command, ...args] of TOOLS[tool].commands) await succeeds(run(command, args, folder, env));

      expect((await edge.client.get('sites', 'www')).owner).toMatch(TOOLS[tool].owner);
      expect((await edge.get('http://www.example.com/a.png')).headers['x-cache']).toBe('MISS');
      expect(await edge.get('http://www.example.com/a.png?utm_source=mail')).toMatchObject({
        text: 'answer 1',
        headers: { 'x-cache': 'HIT', 'x-content-type-options': 'nosniff' },
      });
    },
  };
}

export type Project = Awaited<ReturnType<typeof projectWith>>;
