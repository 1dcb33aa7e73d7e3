import { EXPRESSION_LIMITS, excerpt, refuse } from './error';
import { scan, type Token } from './scanner';

const SPELT_OUT: ReadonlyMap<string, string> = new Map([
  ['==', 'eq'],
  ['!=', 'ne'],
  ['<', 'lt'],
  ['<=', 'le'],
  ['>', 'gt'],
  ['>=', 'ge'],
  ['~', 'matches'],
  ['!', 'not'],
  ['&&', 'and'],
  ['^^', 'xor'],
  ['||', 'or'],
]);

/** A place in the tokens of a text, and how deeply nested it is. */
export class Cursor {
  private readonly next: () => Token;
  protected token: Token = { kind: 'end', text: '', column: 1 };
  /** The current token as a keyword or punctuation, in its spelt-out form. Empty for a string. */
  protected keyword = '';
  private depth = 0;

  constructor(text: string) {
    this.next = scan(text);
    this.advance();
  }

  /** Gives the token that it passes. */
  protected advance(): Token {
    const passed = this.token;
    this.token = this.next();
    const { kind, text } = this.token;
    this.keyword = kind === 'word' ? text : kind === 'symbol' ? (SPELT_OUT.get(text) ?? text) : '';
    return passed;
  }

  protected accept(keyword: string): boolean {
    if (this.keyword !== keyword) return false;
    this.advance();
    return true;
  }

  protected unexpected(wanted: string, remedy: string): never {
    const { kind, text, column } = this.token;
    return refuse(column, `Expected ${wanted}, but found ${kind === 'end' ? 'the end' : excerpt(text)}.`, remedy);
  }

  /** Parses what follows the current token, one level further in. */
  protected nested<T>(parse: () => T): T {
    const { column } = this.advance();
    if (++this.depth > EXPRESSION_LIMITS.depth) {
      refuse(column, `The expression nests more than ${EXPRESSION_LIMITS.depth} levels deep.`, 'Flatten or split it.');
    }
    const parsed = parse();
    this.depth--;
    return parsed;
  }
}
