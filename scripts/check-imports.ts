import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { type Graph, importFaults } from './import-rules';

const ROOT = join(__dirname, '..');

function readGraph(): Graph {
  const files = ['src', 'constructs'].flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `${top}/${file.replaceAll('\\', '/')}`),
  );
  const known = new Set(files);
  const resolve = (from: string, specifier: string): string => {
    if (!specifier.startsWith('.')) return specifier;
    const base = posix.join(posix.dirname(from), specifier).replace(/\.js$/, '');
    return [`${base}.ts`, `${base}/index.ts`].find((file) => known.has(file)) ?? base;
  };
  return new Map(
    files.map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, file), 'utf8'), true, true);
      return [file, importedFiles.map(({ fileName }) => resolve(file, fileName))];
    }),
  );
}

const graph = readGraph();
const faults = importFaults(graph);
console.error(faults.length > 0 ? faults.join('\n') : `The imports of ${graph.size} files point one way.`);
process.exitCode = faults.length > 0 ? 1 : 0;
