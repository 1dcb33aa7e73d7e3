import { createRequire } from 'node:module';
import type * as Pulumi from '@pulumi/pulumi';
import { ALL_KINDS, type Change, type Resources } from '../../model/config';
import { isRecord } from '../../model/schema';
import { decode } from '../../providers/attributes/decode';
import { layouts, typeTokenOf, unescapeKey } from '../../providers/pulumi/names';

/** Runs the program's own copy of Pulumi with no engine. The list fills as the program declares Selvedge resources. */
export async function mockPulumi(app: string): Promise<readonly Change[]> {
  const { runtime }: typeof Pulumi = createRequire(app)('@pulumi/pulumi');
  const changes: Change[] = [];

  function plain(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(plain);
    if (!isRecord(value)) return value;
    if (runtime.isRpcSecret(value)) return plain(runtime.unwrapRpcSecret(value));
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [unescapeKey(key), plain(inner)]));
  }

  await runtime.setMocks({
    call: ({ inputs }) => inputs,
    newResource({ type, name: id, inputs }) {
      const kind = ALL_KINDS.find((candidate) => typeTokenOf(candidate) === type);
      const { name, ...attributes } = plain(inputs) as Record<string, unknown>;
      const resource = kind && (decode(layouts(kind), attributes).resource as Resources[typeof kind]);
      if (kind) changes.push({ kind, key: String(name), resource });
      return { id, state: inputs };
    },
  });
  return changes;
}
