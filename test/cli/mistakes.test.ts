import { folderWith } from '../support/files';
import { runSelvedge } from '../support/serve';

const EXPLAIN = ['explain', 'a.test', '--config', 'c.yaml'];

test.each([
  [[...EXPLAIN, '--status', '99', '--ip', '1.2.3'], /^--ip = "1\.2\.3": .*\n--status = 99: .*\n$/],
  [['purge', '--endpoint', 'http://127.0.0.1:1', '--url', '/a'], /^--url = "\/a": This is not a URL\./],
  [['diff', 'c.yaml', '--against', 'c.yaml', '--replay', '.'], /^\.: This is a folder\. Give a file\.\n$/],
])('a mistake is named as it was typed: %j', async (args, message) => {
  const cwd = folderWith({ 'c.yaml': 'version: 1' });
  expect(await runSelvedge(args, { cwd })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
