import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

export const ROOT = join(__dirname, '..', '..');

/**
 * Type-checks modules that are on no disk, as one program under the project's own options, with jest's globals.
 * They are keyed by their path from the project's root, and may import each other and any of its files.
 */
export function typeErrors(modules: Record<string, string>, more: ts.CompilerOptions = {}): string[] {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options: own } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const options = { ...own, noEmit: true, types: ['node', 'jest'], ...more };
  const texts = new Map(Object.entries(modules).map(([path, text]) => [join(ROOT, path), text]));
  const folders = new Set([...texts.keys()].map(dirname));
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.getCurrentDirectory = () => ROOT;
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => folders.has(path) || ts.sys.directoryExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()].flatMap((path) => {
    const file = program.getSourceFile(path) as ts.SourceFile;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((found) => {
      const { line } = file.getLineAndCharacterOfPosition(found.start ?? 0);
      return `${relative(ROOT, path)}:${line + 1}: ${ts.flattenDiagnosticMessageText(found.messageText, '\n')}`;
    });
  });
}

/** The exports of a module's text. */
export function evaluate(text: string) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const exports = {};
  new Function('exports', 'require', ts.transpileModule(text, { compilerOptions }).outputText)(exports, require);
  return exports;
}
