import { startServe } from '../../support/serve';

test('several workers write every line, whole, to one standard output', async () => {
  const edge = await startServe({ workers: 2, args: ['--access-log', '-'] });
  const paths = Array.from({ length: 100 }, (_, index) => `/${index}/${'x'.repeat(index * 20)}`);
  await Promise.all(paths.map((path) => edge.get(`http://a.test${path}`)));
  await edge.stop();
  const lines = edge.output.stdout.trim().split('\n');
  expect(lines.map((line) => JSON.parse(line).path).sort()).toEqual(paths.sort());
});
