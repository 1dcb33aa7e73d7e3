import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../control/support/sites';
import { scratchFolder } from '../support/cleanup';
import { startServe } from '../support/serve';
import { childrenOf, filesOf } from '../support/workers';

test.each([
  ['SIGHUP', 1],
  ['SIGUSR1', 1],
  ['SIGHUP', 2],
  ['SIGUSR1', 2],
] as const)('%s reopens the access log of %i worker(s), and opens no debugger', async (signal, workers) => {
  const log = join(scratchFolder(), 'access.log');
  // Were a debugger to open, it would not take Node's usual port.
  const env = { NODE_OPTIONS: '--inspect-port=0' };
  const edge = await startServe({ workers, env, args: ['--access-log', log, '--access-log-format', '%REQ(:PATH)%'] });
  const processes = [edge.pid, ...childrenOf(edge.pid)];
  await edge.get('http://a.test/before');
  await eventually(() => expect(readFileSync(log, 'utf8')).toBe('/before\n'));

  renameSync(log, `${log}.1`);
  for (const pid of processes) process.kill(pid, signal);
  await eventually(() => expect(processes.flatMap(filesOf)).not.toContain(`${log}.1`));
  expect(readFileSync(log, 'utf8')).toBe('');

  await edge.get('http://a.test/after');
  expect([edge.pid, ...childrenOf(edge.pid)]).toEqual(processes);
  expect(await edge.stop()).toBe(0);
  expect(readFileSync(log, 'utf8')).toBe('/after\n');
  expect(edge.output.stderr).not.toMatch(/debugger/i);
});

test('--pid-file names the node for as long as it runs, and a node that cannot start leaves it alone', async () => {
  const file = join(scratchFolder(), 'selvedge.pid');
  const edge = await startServe({ args: ['--pid-file', file] });
  await expect(startServe({ dataDir: edge.dataDir, args: ['--pid-file', file] })).rejects.toThrow(/Another edge/);
  expect(readFileSync(file, 'utf8')).toBe(`${edge.pid}\n`);
  await edge.stop();
  expect(existsSync(file)).toBe(false);

  const nowhere = join(file, 'selvedge.pid');
  await expect(startServe({ args: ['--pid-file', nowhere] })).rejects.toThrow(/--pid-file: .* cannot be written/);
});
