import { STATE_VERSION, type Upgrade, upgradeState } from '../../src/providers/state-versions';

function renaming(from: string, to: string): Upgrade {
  const rename =
    (tool: string): Upgrade['terraform'] =>
    (kind, { [from]: value, ...rest }) => ({ ...rest, [to]: `${value}, ${to} for ${kind} of ${tool}` });
  return { terraform: rename('terraform'), pulumi: rename('pulumi') };
}

const UPGRADES = [renaming('first', 'second'), renaming('second', 'third')];

test('state passes through each upgrade since the version that wrote it', () => {
  expect(upgradeState('terraform', 'sites', { name: 'a', first: 1 }, 1, UPGRADES)).toEqual({
    name: 'a',
    third: '1, second for sites of terraform, third for sites of terraform',
  });
  expect(upgradeState('pulumi', 'gateways', { second: 2 }, 2, UPGRADES)).toEqual({
    third: '2, third for gateways of pulumi',
  });
  expect(upgradeState('pulumi', 'sites', { third: 3 }, 3, UPGRADES)).toEqual({ third: 3 });
});

test('state from a later release is refused', () => {
  expect(() => upgradeState('pulumi', 'sites', {}, STATE_VERSION + 1)).toThrow('Upgrade the package.');
});
