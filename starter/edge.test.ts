import { synth } from 'selvedge/testing';
import { Edge } from './edge';

test('the edge synthesizes as it did', () => {
  expect(synth((scope) => new Edge(scope, 'edge'))).toMatchSnapshot();
});
