import { type Command, Option } from 'commander';
import type { Config } from '../../model/config';
import { connect, type EdgeFlags, FILE_HELP, withEdgeFlags } from '../options';
import { printJson, printNote, printResult } from '../output';

const FORMATS = ['istio', 'yaml', 'json'] as const;

interface Flags extends EdgeFlags {
  readonly format: (typeof FORMATS)[number];
}

async function configOf(files: readonly string[], flags: EdgeFlags): Promise<Config> {
  if (files.length === 0) return (await (await connect(flags)).config()).config;
  const { loadInput } = await import('../input/index.js');
  return (await loadInput(files)).config;
}

async function exportConfig(files: string[], flags: Flags): Promise<void> {
  const config = await configOf(files, flags);
  if (flags.format === 'istio') {
    const { writeManifests } = await import('../../interop/istio/index.js');
    return printResult(writeManifests(config, printNote));
  }
  const { isFingerprint, redactConfig } = await import('../../model/secrets.js');
  const { someLeaf } = await import('../../model/walk.js');
  const { yamlText } = await import('../../model/read/index.js');
  const redacted = redactConfig(config);
  if (someLeaf(redacted, (leaf) => typeof leaf === 'string' && isFingerprint(leaf))) {
    printNote('Secrets are printed as fingerprints, which only an edge that holds those secrets accepts.');
  }
  return flags.format === 'json' ? printJson(redacted) : printResult(yamlText(redacted));
}

export function registerExport(program: Command): void {
  withEdgeFlags(program.command('export'))
    .description('print files, or else the live config, as Istio manifests or as a config')
    .argument('[file...]', FILE_HELP)
    .addOption(new Option('--format <format>', 'what to print').choices(FORMATS).default('yaml'))
    .action(exportConfig);
}
