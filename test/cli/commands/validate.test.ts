import { runSelvedge } from '../../support/serve';

const validate = (input, ...flags) => runSelvedge(['validate', ...flags, '-'], { input });
const site = (rule) =>
  `sites:\n  a:\n    hosts: [a.test]\n    origin: http://127.0.0.1:3000\n    cacheRules:\n      - ${rule}\n`;

test('an error is placed, and fails the command', async () => {
  expect(await validate(site('{ name: a, edgeTTL: 1h }'))).toEqual({
    code: 1,
    stdout: 'Not valid: 1 error, 0 warnings.\n',
    stderr: 'error: <stdin>:6:20: sites.a.cacheRules[0].edgeTTL: There is no such key. Did you mean edgeTtl?\n',
  });
});

test('a note does not count, even with --strict', async () => {
  const input = `${site('{ name: a, edgeTtl: 1h }')}---\n{ apiVersion: v1, kind: ConfigMap }`;
  expect(await validate(input, '--strict')).toEqual({
    code: 0,
    stdout: 'Valid: 1 resource, 0 warnings.\n',
    stderr: expect.stringMatching(/^note: <stdin>:8:1: Skipped "v1 ConfigMap"/),
  });
});

test('a warning fails the command only with --strict', async () => {
  const input = site(`{ name: a, when: 'http.request.uri.path matches "^/a+$"', edgeTtl: 1h }`);
  const stderr = expect.stringMatching(/^warning: <stdin>:6:20: .*takes no regex/);
  expect(await validate(input, '--portable', 'alibaba-cdn')).toMatchObject({ code: 0, stderr });
  expect(await validate(input, '--portable', 'alibaba-cdn', '--strict')).toMatchObject({ code: 1, stderr });
});

test('an unknown platform is refused', async () => {
  expect(await validate('version: 1', '--portable', 'other')).toMatchObject({
    code: 1,
    stderr: '--portable does not know "other". Use alibaba-cdn.\n',
  });
});
