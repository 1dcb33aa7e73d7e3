import { Construct, type IConstruct } from 'constructs';
import type { Config } from '../../src/model/config';
import { ConfigError, isError } from '../../src/model/problem';
import { collect } from '../collect';

/** Constructs to test: a function that makes them in the scope that it is given, or a construct that holds them. */
export type Constructs = ((scope: Construct) => unknown) | IConstruct;

export function rootOf(constructs: Constructs): IConstruct {
  if (typeof constructs !== 'function') return constructs;
  // The constructs library makes a root from no scope, and its types do not say so.
  const root = new Construct(undefined as never, '');
  constructs(root);
  return root;
}

/** The config that the constructs make: what was written, with no defaults. Throws a ConfigError of every mistake. */
export function synth(constructs: Constructs): Config {
  const { config, problems, place } = collect(rootOf(constructs));
  const errors = problems.filter(isError);
  if (errors.length > 0) throw new ConfigError(errors, place);
  return config;
}
