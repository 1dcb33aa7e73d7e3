import type { Kind, Resources } from '../model/config';
import { errorAt, isError } from '../model/problem';
import { mapSecrets, redact } from '../model/secrets';
import { validateResource } from '../model/validate';
import type { Address } from './address';
import { decode } from './attributes/decode';
import type { Layouts } from './attributes/layout';
import { type Attributes, holdsUnknown, isSame, isUnknown } from './attributes/values';
import { type Diagnostic, diagnosticOf, diagnosticOfAttribute } from './diagnostics';

/** One resource as a stack declares it, or as its state records it. */
export interface Declaration extends Address {
  readonly resource: Resources[Kind];
  /** False while any of it waits for another resource. */
  readonly known: boolean;
  /** Of a state: who owned the resource when the stack last wrote it, or when it imported it. */
  readonly owner?: string;
  /**
   * Of a state: made up when the stack created it. A tool takes a resource that has a new address in the stack for two,
   * and may delete the old one last, in another process or another run. By this the edge knows to keep the new one.
   */
  readonly instance?: string;
}

const UNKNOWN_KEY = '(unknown)';

/** Every resource has these besides its fields. `owner` is the provider's to set. */
export const IDENTITY = {
  name: 'Its name on the edge. A VirtualService, a Service or a Gateway may be `namespace/name`.',
  owner: 'The stack that owns it on the edge. After an import, this stack takes over with its first update.',
} as const;

/** For attributes that `check` has passed. */
export function declarationOf(layouts: Layouts, kind: Kind, { name, owner, ...attributes }: Attributes): Declaration {
  return {
    kind,
    key: typeof name === 'string' ? name : UNKNOWN_KEY,
    resource: decode(layouts(kind), attributes).resource as Resources[Kind],
    known: !holdsUnknown([name, attributes]),
    owner: typeof owner === 'string' ? owner : undefined,
  };
}

/** The errors that need no edge to be seen. Whatever depends on an unknown value is left for when it is known. */
export function check(layouts: Layouts, kind: Kind, { name, ...attributes }: Attributes): Diagnostic[] {
  const layout = layouts(kind);
  const address = { kind, key: typeof name === 'string' ? name : UNKNOWN_KEY };
  const { resource, problems } = decode(layout, attributes);
  const nameless = errorAt(['name'], { message: 'It has no name.', remedy: 'Set name to a string.' });
  const ofAttributes = typeof name === 'string' || isUnknown(name) ? problems : [nameless, ...problems];
  const ofResource = validateResource(kind, address.key, resource, {
    isUnknown: (value) => isUnknown(value) || (value === UNKNOWN_KEY && name !== value),
  });
  return [
    ...ofAttributes.map((problem) => diagnosticOfAttribute(layout, address, problem)),
    ...ofResource.filter(isError).map((problem) => diagnosticOf(layout, address, resource, problem)),
  ];
}

/** Whether the edge would hold the same for both. A fingerprint equals the secret that it stands for. */
export function isSameResource(a: Declaration, b: Declaration): boolean {
  if (!a.known || !b.known) return false;
  return isSame(a.resource, b.resource) || isSame(redact(a.kind, a.resource), redact(b.kind, b.resource));
}

export function secretsOf({ kind, resource }: Declaration): string[] {
  const secrets: string[] = [];
  mapSecrets(kind, resource, (secret) => {
    secrets.push(secret);
    return secret;
  });
  return secrets;
}
