import { simulate, synth } from 'selvedge/testing';
import { Shop } from './shop';

test('the shop synthesizes as it did', () => {
  expect(synth((scope) => new Shop(scope, 'shop', { origin: '127.0.0.1:3000' }))).toMatchSnapshot();
});

const edge = simulate((scope) => new Shop(scope, 'shop'));

test('images are cached for a month, whatever campaign led to them', () => {
  const response = edge.get('https://shop.example.com/logo.png?utm_source=mail');
  expect(response).toBeCachedFor('30d');
  expect(response.cache.key).toBe('https://shop.example.com/logo.png');
});

test("the API goes to v1, and the shop's pages may call it", () => {
  const response = edge.get('https://api.example.com/cart', { headers: { Origin: 'https://shop.example.com' } });
  expect(response).toRouteTo({ host: 'api', subset: 'v1' });
  expect(response).toHaveResponseHeader('Access-Control-Allow-Origin', 'https://shop.example.com');
});
