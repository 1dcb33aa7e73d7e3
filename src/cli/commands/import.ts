import type { Command } from 'commander';
import { FILE_HELP } from '../options';
import { printNote, printProblems, printResult } from '../output';

async function importFiles(files: string[], { name }: { name: string }): Promise<void> {
  const { loadInput } = await import('../input/index.js');
  const { writeProgram } = await import('../../interop/typescript/index.js');
  const { config, problems, place } = await loadInput(files);
  const { text, secrets } = writeProgram(config, name);
  printProblems(problems, place);
  for (const secret of secrets)
    printNote(`Set the environment variable ${secret.variable} to the secret of ${secret.place}.`);
  printResult(text);
}

export function registerImport(program: Command): void {
  program
    .command('import')
    .description('print configs and Istio manifests as a TypeScript construct')
    .argument('<file...>', FILE_HELP)
    .option('--name <class>', 'the name of the construct', 'Edge')
    .action(importFiles);
}
