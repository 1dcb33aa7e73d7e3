import { synth } from 'selvedge/testing';
import { Shop } from './shop';

test('the shop synthesizes as it did', () => {
  expect(synth((scope) => new Shop(scope, 'shop', { origin: '127.0.0.1:3000' }))).toMatchSnapshot();
});
