import { pathToFileURL } from 'node:url';
import { ROOT } from '../providers/support/run';
import { describeWith } from '../support/programs';
import { type Project, projectWith } from './project';

// This installs the last commit, not the working tree.
describeWith('terraform', 'pulumi')('an ESM project that installs the git URL', () => {
  let project: Project;

  beforeAll(async () => {
    project = await projectWith(`git+${pathToFileURL(ROOT)}`, 'module');
    await project.init('pulumi');
  });

  test('passes its test and type-checks with no cdktf', () => project.expectSoundWithout('cdktf'));

  test('deploys with Pulumi', () => project.expectToDeployWith('pulumi'));

  test('deploys with cdktf once that is added', async () => {
    await project.init('cdktf');
    await project.expectToDeployWith('cdktf');
  });
});
