import { importFaults } from '../../scripts/import-rules';

test.each([
  [{ 'src/model/a.ts': ['src/expression/a.ts'], 'src/expression/a.ts': ['re2js'] }, []],
  [
    { 'src/model/a.ts': ['src/engine/a.ts'] },
    ['src/model/a.ts -> src/engine/a.ts: the model depends on expressions only'],
  ],
  [{ 'src/engine/a.ts': ['node:fs'] }, ['src/engine/a.ts -> node:fs: the engine is pure']],
  [
    { 'constructs/a.ts': ['src/analysis/a.ts'], 'src/analysis/a.ts': ['src/edge/a.ts'] },
    [
      expect.stringMatching(
        /^constructs\/a.ts -> src\/analysis\/a.ts -> src\/edge\/a.ts: the constructs load no server/,
      ),
    ],
  ],
  [
    { 'src/cli/a.ts': ['src/cli/b.ts'], 'src/cli/b.ts': ['src/cli/a.ts'] },
    ['src/cli/a.ts -> src/cli/b.ts -> src/cli/a.ts: a cycle'],
  ],
  [
    { 'src/a/x/1.ts': ['src/b/1.ts'], 'src/b/1.ts': [], 'src/b/2.ts': ['src/a/2.ts'], 'src/a/2.ts': [] },
    ['src/a/x/1.ts -> src/b/1.ts, and src/b/2.ts -> src/a/2.ts: sibling folders import each other'],
  ],
  [{ 'src/a/1.ts': ['src/a/x/1.ts'], 'src/a/x/1.ts': ['src/a/2.ts'], 'src/a/2.ts': [] }, []],
])('the imports %j have the faults %j', (graph, faults) => {
  expect(importFaults(new Map(Object.entries(graph)))).toEqual(faults);
});
