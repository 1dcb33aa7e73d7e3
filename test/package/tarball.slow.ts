import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../providers/support/run';
import { scratchFolder } from '../support/cleanup';
import { describeWith } from '../support/programs';
import { npm, type Project, projectWith } from './project';

function packagesRequiredIn(folder: string): string[] {
  const files = (readdirSync(folder, { recursive: true }) as string[]).filter((file) => file.endsWith('.js'));
  const required = files.flatMap((file) => [
    ...readFileSync(join(folder, file), 'utf8').matchAll(/\b(?:require|import)\(["']((?:@[\w-]+\/)?\w[\w.:-]*)/g),
  ]);
  return [...new Set(required.map(([, name]) => name))].filter((name) => !isBuiltin(name));
}

describeWith('terraform', 'pulumi')('a CommonJS project that installs the tarball', () => {
  let project: Project;

  beforeAll(async () => {
    const folder = scratchFolder();
    await npm(ROOT, 'pack', '--pack-destination', folder);
    project = await projectWith(join(folder, readdirSync(folder)[0]), 'commonjs');
    await project.init('cdktf');
  });

  test('passes its test and type-checks with no Pulumi', () => project.expectSoundWithout('pulumi'));

  test('deploys with cdktf', () => project.expectToDeployWith('cdktf'));

  test('deploys with Pulumi once that is added', async () => {
    await project.init('pulumi');
    await project.expectToDeployWith('pulumi');
  });

  test("type-checks under moduleResolution: node, the package's declarations included", async () => {
    const options = '--module commonjs --moduleResolution node --esModuleInterop --target es2020 --skipLibCheck false';
    await npm(project.folder, 'run', 'typecheck', '--', ...options.split(' '));
  });

  test('gets every package that Selvedge loads', () => {
    const manifest = JSON.parse(readFileSync(project.installed('selvedge', 'package.json'), 'utf8'));
    const declared = [manifest.name, ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })];
    const required = packagesRequiredIn(project.installed('selvedge', 'dist'));
    expect(required).toContain('zod');
    expect(required.filter((name) => !declared.includes(name))).toEqual([]);
  });
});
