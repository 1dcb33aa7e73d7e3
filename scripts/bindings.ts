import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROVIDER_SOURCE, PROVIDER_VERSION } from '../src/providers/terraform/names';
import { providerSchema } from '../src/providers/terraform/schema';

const HEADER = "// Made from the provider's schema by `npm run generate`. Do not edit.\n// @ts-nocheck\n";

/** The generator links each attribute to the public registry, which does not have this provider. */
function withoutRegistryLinks(source: string): string {
  return source
    .replace(/^ *\*\n *\* Docs at Terraform Registry: .*\n/gm, '')
    .replace(/^\/\/ https:.*\n/gm, '')
    .replace(/\{@link https:\S+ ([^}]*)\}/g, '$1');
}

/** The L1 classes for cdktf. The build makes cdktn's from them. */
export async function bindings(): Promise<Record<string, string>> {
  // As it loads, the generator runs `terraform version`, which would look for updates.
  process.env.CHECKPOINT_DISABLE = '1';
  const { generateProviderBindingsFromSchema } = await import('@cdktf/provider-generator');
  const folder = mkdtempSync(join(tmpdir(), 'selvedge-bindings-'));
  try {
    const schema = {
      provider_schemas: { [PROVIDER_SOURCE]: providerSchema() },
      provider_versions: { [PROVIDER_SOURCE]: PROVIDER_VERSION },
    };
    await generateProviderBindingsFromSchema(folder, schema as never);
    const root = join(folder, 'providers', 'selvedge');
    const names = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('index.ts'));
    const files = names
      .filter((name) => name !== 'lazy-index.ts')
      .map((name) => [
        `constructs/cdktf/generated/${name}`,
        HEADER + withoutRegistryLinks(readFileSync(join(root, name), 'utf8')),
      ]);
    return Object.fromEntries(files);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
