import { Construct } from 'constructs';
import type { App } from '../../../constructs/testing/app';
import { UserError } from '../../model/problem';
import { isRecord } from '../../model/schema';

type ConstructClass = new (scope: Construct, id: string) => unknown;

/** By what it inherits rather than by class, since the app may have a copy of the constructs library of its own. */
function isConstructClass(value: unknown): value is ConstructClass {
  return typeof value === 'function' && 'isConstruct' in value;
}

function appOf(name: string, value: unknown): App {
  return isConstructClass(value) ? (scope) => new value(scope, name) : (value as App);
}

/** A module's default export, or else the one construct or class of constructs that it exports. */
export function exportedApp(file: string, namespace: Record<string, unknown>): App | undefined {
  // A module that is run as CommonJS has all its exports under `default`.
  const exported = isRecord(namespace.default) && namespace.default.__esModule ? namespace.default : namespace;
  const { default: usual, ...named } = exported;
  const isApp = (value: unknown): boolean => isConstructClass(value) || Construct.isConstruct(value);
  if (isApp(usual) || typeof usual === 'function' || (isRecord(usual) && 'version' in usual))
    return appOf('app', usual);
  const [first, second] = Object.entries(named).filter(([, value]) => isApp(value));
  if (first && second) {
    throw new UserError(`${file} exports both ${first[0]} and ${second[0]}. Make the one to run its default export.`);
  }
  return first && appOf(...first);
}
