import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Site, VirtualService } from 'selvedge';
import { STATE_VERSION } from '../../../src/providers/state-versions';
import { scratchFolder } from '../../support/cleanup';
import { describeWith } from '../../support/programs';
import { startManagedEdge } from '../support/node';
import { openPulumiStack } from '../support/pulumi';
import { fails, succeeds } from '../support/run';
import type { Program } from '../support/stack';

jest.setTimeout(180_000);

describeWith('pulumi')('the Pulumi plugin', () => {
  test('settings name the edge, its token and the owner; the state has its version, and not the token', async () => {
    const edge = await startManagedEdge();
    const { SELVEDGE_ENDPOINT: endpoint, SELVEDGE_TOKEN: token } = edge.variables();
    const tokenFile = join(scratchFolder(), 'token');
    writeFileSync(tokenFile, `${token}\n`);
    // Both variables are wrong, so only the settings can lead to the edge.
    const variables = () => ({ SELVEDGE_ENDPOINT: 'no such endpoint', SELVEDGE_TOKEN: 'wrong' });
    const stack = await openPulumiStack('main', variables, { endpoint, tokenFile, owner: 'platform' });

    await succeeds(stack.apply((scope) => new Site(scope, 'shop', { hosts: ['shop.test'] })));
    expect((await edge.client().get('sites', 'shop'))?.owner).toBe('platform');
    expect(stack.state()).toContain(`"__stateVersion": ${STATE_VERSION}`);
    expect(stack.files()).not.toContain(token);

    await succeeds(stack.apply((scope, { secret }) => new Site(scope, 'shop', { hosts: [secret('shop.test')] })));
    expect(stack.state()).not.toContain('shop.test');
  });

  test('an EdgeStack with settings keeps its resources on the edge when it is renamed', async () => {
    const edge = await startManagedEdge();
    const stack = await openPulumiStack('main', edge.variables, { owner: 'platform' });
    await succeeds(stack.apply((scope) => new Site(scope, 'shop', { hosts: ['shop.test'] })));
    stack.renameEdgeStack('renamed');
    await succeeds(stack.apply());
    const actions = (await edge.client().history()).flatMap(({ changes }) => changes.map(({ action }) => action));
    expect(actions).toEqual(['adopt', 'create']);
    await succeeds(stack.destroy());
    expect((await edge.config()).sites?.shop).toBeUndefined();
  });

  test('a write that the edge holds back shows in the next preview, with no refresh asked for', async () => {
    const edge = await startManagedEdge();
    const stack = await openPulumiStack('main', edge.variables);
    const sites =
      (first: string, second: string): Program =>
      (scope) => [new Site(scope, 'a', { hosts: [first] }), new Site(scope, 'b', { hosts: [second] })];
    await succeeds(stack.apply(sites('a.test', 'b.test')));
    const half = stack.withProgram(['up', '--yes', '--skip-preview', '--target=**::edge/a'], sites('b.test', 'a.test'));
    expect(await succeeds(half)).toContain('Site a goes live together with a later change of this stack');
    expect((await edge.config()).sites?.a?.hosts).toEqual(['a.test']);
    expect(await succeeds(stack.plan())).toContain('2 to update');
  });

  test('a preview shows the change under a key that has a backslash or a quote, or is __proto__', async () => {
    const stack = await openPulumiStack('main', (await startManagedEdge()).variables);
    const keys = ['back\\slash', 'last\\', 'a."b"', '__proto__'];
    const routes =
      (value: string): Program =>
      (scope) => {
        const queryParams = Object.fromEntries(keys.map((key, index) => [key, { exact: `${value}-${index}` }]));
        const http = [{ match: [{ queryParams }], directResponse: { status: 200 } }];
        new VirtualService(scope, 'api', { hosts: ['api.test'], http });
      };
    await succeeds(stack.apply(routes('old')));
    const preview = await succeeds(stack.plan(routes('new')));
    for (const index of keys.keys()) expect(preview).toContain(`"old-${index}" => "new-${index}"`);
  });

  test('Pulumi accepts its schema, and it refuses a token among its settings', async () => {
    const stack = await openPulumiStack('main', (await startManagedEdge()).variables);
    const schema = await succeeds(
      stack.command(['package', 'get-schema', './node_modules/.bin/pulumi-resource-selvedge']),
    );
    expect(JSON.parse(schema).types['selvedge:index:SiteTls'].properties.key).toMatchObject({ secret: true });

    await succeeds(stack.command(['config', 'set', '--secret', 'selvedge:token', 'abc']));
    const output = await fails(stack.plan((scope) => new Site(scope, 'shop', { hosts: ['shop.test'] })));
    expect(output).toContain('Set SELVEDGE_TOKEN, or tokenFile.');
  });
});
