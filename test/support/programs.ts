import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findProgram(name: string): string | undefined {
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return join(folder, name);
    } catch {}
  }
  return undefined;
}

/** A `describe` for tests that need programs. Without one they are skipped by name; under CI=true they fail. */
export function describeWith(...programs: string[]) {
  const missing = programs.filter((program) => !findProgram(program)).join(' and ');
  return (name: string, body: () => void) => {
    if (!missing) return describe(name, body);
    if (process.env.CI === 'true') {
      return test(name, () => {
        throw new Error(`${missing} is not on PATH. .ci/run installs it.`);
      });
    }
    process.stderr.write(`Skipping "${name}": ${missing} is not on PATH.\n`);
    return describe.skip(`${name} (${missing} is not on PATH)`, body);
  };
}
