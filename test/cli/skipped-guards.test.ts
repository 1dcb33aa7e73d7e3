import { runSelvedge } from '../support/serve';

const input =
  'services: { a: {} }\n---\n{ apiVersion: security.istio.io/v1, kind: AuthorizationPolicy, metadata: { name: a } }';
const stderr = expect.stringMatching(/^warning: <stdin>:3:1: Skipped .*AuthorizationPolicy a.*get through.*\n$/);

test.each([
  [['validate'], 0],
  [['validate', '--strict'], 1],
  [['import'], 0],
])('%j warns once of a skipped AuthorizationPolicy', async (args, code) => {
  expect(await runSelvedge([...args, '-'], { input })).toMatchObject({ code, stderr });
});
