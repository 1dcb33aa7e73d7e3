import '../no-debugger';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

// A tool starts its provider for each command, Terraform three times a plan. So the build makes each provider one file,
// and keeps V8's compiled form of it beside that. Any other Node than the build's compiles the file.

export interface Bundle {
  readonly script: Script;
  /** The file for its compiled form. */
  readonly compiled: string;
  /** Runs the tool's `main.ts`. */
  run(): void;
}

export function loadBundle(tool: 'terraform' | 'pulumi'): Bundle {
  const folder = join(__dirname, '..', '..', 'providers');
  const filename = join(folder, `${tool}.js`);
  // V8 would take the form from another platform too, and might crash on it.
  const compiled = join(folder, `${tool}-${process.version}-${process.platform}-${process.arch}.v8`);
  const script = new Script(`(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData: existsSync(compiled) ? readFileSync(compiled) : undefined,
  });
  return { script, compiled, run: () => script.runInThisContext()(createRequire(filename), folder) };
}
