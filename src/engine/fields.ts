const NO_LINES: readonly string[] = [];
const CASE_BIT = 0x20;
const [A, Z] = [0x41, 0x5a];

/** One bit of 32 for a name, whatever its case. */
function bitOf(name: string): number {
  return 1 << (name.length * 5 + name.charCodeAt(0));
}

function bitsOf(lines: readonly string[]): number {
  let bits = 0;
  for (let index = 0; index < lines.length; index += 2) bits |= bitOf(lines[index] as string);
  return bits;
}

const MOST_SHARED_NAMES = 1000;
const sharedNames = new Map<string, string>();

/** One copy of a name for all the stored heads that have it, which is then always in the processor's cache. */
function shared(name: string): string {
  if (!sharedNames.has(name) && sharedNames.size < MOST_SHARED_NAMES) sharedNames.set(name, name);
  return sharedNames.get(name) ?? name;
}

function isNamed(written: string, lowerCase: string): boolean {
  if (written.length !== lowerCase.length) return false;
  for (let index = 0; index < written.length; index++) {
    const code = written.charCodeAt(index);
    if ((code >= A && code <= Z ? code | CASE_BIT : code) !== lowerCase.charCodeAt(index)) return false;
  }
  return true;
}

/**
 * The header lines of a message, in order, with names spelt as they came. Values are one character a byte (latin1), as
 * on the wire. Methods that look a header up take its name in lower case; methods that add one take it in any case.
 */
export class Fields {
  /** The first `readyCount` entries of `lines` as they go on the wire. */
  private ready = '';
  private readyCount = 0;

  /** Takes over a flat list of names and values, such as Node's `rawHeaders`. */
  constructor(
    private readonly lines: string[] = [],
    /** Has the bit of every name. Most look-ups are for a header that is not there, and end at this. */
    private bits: number = bitsOf(lines),
  ) {}

  static from(headers: Readonly<Record<string, string | readonly string[] | undefined>>): Fields {
    const fields = new Fields();
    for (const [name, values = []] of Object.entries(headers)) {
      for (const value of [values].flat()) fields.add(name, value);
    }
    return fields;
  }

  /** Names and values in turn. */
  get raw(): readonly string[] {
    return this.lines;
  }

  private indexOf(name: string, from: number): number {
    if ((this.bits & bitOf(name)) === 0) return -1;
    const { lines } = this;
    for (let index = from; index < lines.length; index += 2) {
      if (isNamed(lines[index] as string, name)) return index;
    }
    return -1;
  }

  has(name: string): boolean {
    return this.indexOf(name, 0) >= 0;
  }

  /** The value of each line of a header. */
  all(name: string): readonly string[] {
    let index = this.indexOf(name, 0);
    if (index < 0) return NO_LINES;
    const values: string[] = [];
    for (; index >= 0; index = this.indexOf(name, index + 2)) values.push(this.lines[index + 1] as string);
    return values;
  }

  /** All lines of a header as one value. */
  get(name: string): string | undefined {
    const index = this.indexOf(name, 0);
    if (index < 0) return undefined;
    if (this.indexOf(name, index + 2) < 0) return this.lines[index + 1];
    return this.all(name).join(name === 'cookie' ? '; ' : ', ');
  }

  /** Adds a line. */
  add(name: string, value: string): void {
    this.lines.push(name, value);
    this.bits |= bitOf(name);
  }

  /** Replaces every line of a header, or creates it. */
  set(name: string, value: string): void {
    if (this.bits & bitOf(name)) this.remove(name.toLowerCase());
    this.add(name, value);
  }

  /** Adds a value to a header's list. Set-Cookie is no list, and gets a line of its own. */
  append(name: string, value: string): void {
    const lower = name.toLowerCase();
    const before = lower === 'set-cookie' ? undefined : this.get(lower);
    if (before === undefined) this.add(name, value);
    else this.set(name, before === '' ? value : `${before}${lower === 'cookie' ? '; ' : ', '}${value}`);
  }

  remove(name: string): void {
    for (let index = this.indexOf(name, 0); index >= 0; index = this.indexOf(name, index)) {
      this.lines.splice(index, 2);
      if (index < this.readyCount) [this.ready, this.readyCount] = ['', 0];
    }
  }

  /** The members of a comma-separated header of plain tokens, such as Connection or Vary, in lower case. */
  tokens(name: string): string[] {
    const members = this.get(name)?.toLowerCase().split(',') ?? [];
    return members.map((member) => member.trim()).filter((member) => member !== '');
  }

  clone(): Fields {
    const copy = new Fields(this.lines.slice(), this.bits);
    copy.ready = this.ready;
    copy.readyCount = this.readyCount;
    return copy;
  }

  /** The lines as HTTP/1 sends them, without the empty one that ends them. */
  get text(): string {
    const { lines } = this;
    let text = this.ready;
    for (let index = this.readyCount; index < lines.length; index += 2)
      text += `${lines[index]}: ${lines[index + 1]}\r\n`;
    return text;
  }

  /** Works out `text` now, for lines that are cloned and sent many times. Lines added later cost only their own. */
  prepare(): this {
    if (this.readyCount === this.lines.length) return this;
    for (let index = 0; index < this.lines.length; index += 2) this.lines[index] = shared(this.lines[index] as string);
    // By way of its bytes, which leaves one flat string in place of a tree of pieces.
    this.ready = Buffer.from(this.text, 'latin1').toString('latin1');
    this.readyCount = this.lines.length;
    return this;
  }

  *[Symbol.iterator](): IterableIterator<[name: string, value: string]> {
    for (let index = 0; index < this.lines.length; index += 2) {
      yield [this.lines[index] as string, this.lines[index + 1] as string];
    }
  }
}

const UNFIT_FOR_HEADER = /[^\t -~\x80-\xff]/gu;

/** Makes a computed value safe to send: what could split or fail the message is percent-encoded. */
export function safeValue(text: string): string {
  return text.replace(UNFIT_FOR_HEADER, (char) =>
    Buffer.from(char).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** Adds a request header's name to a response's Vary, unless that covers it already. */
export function varyOn(fields: Fields, name: string): void {
  const listed = fields.tokens('vary');
  if (!listed.includes('*') && !listed.includes(name.toLowerCase())) fields.append('Vary', name);
}
