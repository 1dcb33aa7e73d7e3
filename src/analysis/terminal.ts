import { styleText } from 'node:util';

export type Style = 'bold' | 'dim' | 'green' | 'yellow' | 'red';
export type Paint = (style: Style, text: string) => string;

/** Text from a config, a request or a log can neither move the cursor nor start a line of its own. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** What it paints is made printable first. */
export function painter(color: boolean): Paint {
  return (style, text) => (color ? styleText(style, printable(text), { validateStream: false }) : printable(text));
}

/** The width of a column. One long entry does not push all the others aside. */
export function widthOf(cells: readonly string[], most = 32): number {
  return cells.reduce((width, { length }) => (length > most ? width : Math.max(width, length)), 0);
}
