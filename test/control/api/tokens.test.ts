import { RefusedTokens } from '../../../src/control/api/refused-tokens';
import { send } from '../../support/http';
import { startServe } from '../../support/serve';

jest.setTimeout(60_000);

test.each([
  ['x'.repeat(15), true],
  ['x'.repeat(16), false],
  ['', false],
])('the token %j gets a warning: %s', async (token, isWarned) => {
  const { output } = await startServe({ token });
  expect(output.stderr.includes('warning: The admin token has fewer than 16 characters')).toBe(isWarned);
  expect(output.stderr).not.toContain('xxxx');
});

test("wrong tokens are logged ten times a minute, by the peer's address alone", async () => {
  const node = await startServe();
  const ask = (headers = {}) => send(Number(new URL(node.endpoint).port), '/v1/status?hush', { headers });
  expect((await ask()).status).toBe(401);
  for (let count = 0; count < 30; count++) expect((await ask({ authorization: 'Bearer hush' })).status).toBe(401);
  await node.client.status();
  await node.stop();
  expect(node.output.stderr.match(/refused a wrong token from 127\.0\.0\.1\./g)).toHaveLength(10);
  expect(node.output.stderr).not.toContain('hush');
});

test('those that were left out are counted at the end of the minute, and the next is logged again', () => {
  jest.useFakeTimers();
  try {
    const lines: string[] = [];
    const refused = new RefusedTokens((line) => lines.push(line));
    for (let count = 0; count < 25; count++) refused.note('192.0.2.1');
    jest.advanceTimersByTime(60_000);
    refused.note('192.0.2.2');
    jest.advanceTimersByTime(60_000);
    expect(lines.slice(10)).toEqual([expect.stringMatching(/not logged: 15\.$/), expect.stringContaining('192.0.2.2')]);
  } finally {
    jest.useRealTimers();
  }
});
