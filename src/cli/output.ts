import { formatProblem, type Path, type Problem } from '../model/problem';

/** A result, on standard output. */
export function printResult(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Whether results go to a terminal that shows colours, and whose user has not set NO_COLOR. */
export function wantsColor(): boolean {
  return process.stdout.isTTY === true && process.stdout.hasColors();
}

export function printJson(value: unknown): void {
  printResult(JSON.stringify(value, undefined, 2));
}

/** A word to the person, on standard error. */
export function printMessage(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Something that was left out or changed on the way, and is no fault. */
export function printNote(text: string): void {
  printMessage(`note: ${text}`);
}

export function printProblems(problems: readonly Problem[], place?: (path: Path) => string): void {
  for (const problem of problems) printMessage(`${problem.severity}: ${formatProblem(problem, place)}`);
}

/** Rows in aligned columns. A control character in a cell cannot reach the terminal. */
export function printTable(rows: readonly (readonly (string | number)[])[]): void {
  const cells = rows.map((row) => row.map((cell) => String(cell).replace(/\p{Cc}/gu, ' ')));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
  printResult(lines.map((line) => line.trimEnd()).join('\n'));
}
