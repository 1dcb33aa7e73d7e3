import { join } from 'node:path';
import { loadInput } from '../../src/cli/input';
import { BARE_ENVIRONMENT, compile } from '../../src/engine';
import { RULE_KINDS } from '../../src/model/rules';

test('the engine compiles every rule kind that the schema accepts', async () => {
  const { config } = await loadInput([join(__dirname, '../interop/typescript/everything.yaml')]);
  const { declared } = compile(config, BARE_ENVIRONMENT).sites.get('2nd.shop');
  expect(Object.keys(declared).sort()).toEqual(RULE_KINDS.toSorted());
});
