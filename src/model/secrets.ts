import { createHash } from 'node:crypto';
import { ALL_KINDS, type Config, KINDS, type Kind, type Resources, resourcesOf } from './config';
import type { Path } from './problem';
import { shapeOf } from './shape';
import { mapShaped } from './walk';

const FINGERPRINT = /^redacted:sha256:[\da-f]{32}$/;

export function isFingerprint(text: string): boolean {
  return FINGERPRINT.test(text);
}

/** Stands in for a secret wherever one would come out. Whoever holds the secret can tell whether it has changed. */
export function fingerprint(secret: string): string {
  if (isFingerprint(secret)) return secret;
  return `redacted:sha256:${createHash('sha256').update(`selvedge\0${secret}`).digest('hex').slice(0, 32)}`;
}

/** A copy of a resource with each secret passed through `change`. */
export function mapSecrets<K extends Kind>(
  kind: K,
  resource: Resources[K],
  change: (secret: string, path: Path) => string,
): Resources[K] {
  return mapShaped(resource, shapeOf(KINDS[kind].schema), (value, shape, path) =>
    shape.secret && typeof value === 'string' ? change(value, path) : value,
  ) as Resources[K];
}

export function redact<K extends Kind>(kind: K, resource: Resources[K]): Resources[K] {
  return mapSecrets(kind, resource, fingerprint);
}

export function redactConfig(config: Config): Config {
  const kinds = ALL_KINDS.filter((kind) => config[kind]).map((kind) => [
    kind,
    Object.fromEntries(resourcesOf(config, kind).map(([key, resource]) => [key, redact(kind, resource)])),
  ]);
  return { version: 1, ...Object.fromEntries(kinds) };
}
