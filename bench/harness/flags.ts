/** Short runs, to see that a benchmark works. Their figures are not to be published. */
export const QUICK = hasFlag('quick');

export function hasFlag(name: string): boolean {
  return process.argv.includes(`--${name}`);
}

/** The value of `--name=value`. */
export function flagValue(name: string): string | undefined {
  return process.argv.find((argument) => argument.startsWith(`--${name}=`))?.slice(name.length + 3);
}
