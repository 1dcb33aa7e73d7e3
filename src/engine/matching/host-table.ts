/** Values by canonical host pattern. A host finds the exact one, then the longest wildcard, then `*`. */
export class HostTable<T> {
  private readonly byPattern = new Map<string, T>();
  /** The characters that follow a `*`: a dot, or the first of a partial label such as that of `*-api.example.com`. */
  private openers = '';
  /** No longer ending of a host is tried, since a client chooses how long a host is. */
  private longestSuffix = 0;

  get size(): number {
    return this.byPattern.size;
  }

  get(pattern: string): T | undefined {
    return this.byPattern.get(pattern);
  }

  set(pattern: string, value: T): void {
    this.byPattern.set(pattern, value);
    if (!pattern.startsWith('*')) return;
    if (!this.openers.includes(pattern.charAt(1))) this.openers += pattern.charAt(1);
    this.longestSuffix = Math.max(this.longestSuffix, pattern.length - 1);
  }

  match(host: string): T | undefined {
    let found = this.byPattern.get(host);
    for (
      let start = Math.max(1, host.length - this.longestSuffix);
      start < host.length && found === undefined;
      start++
    ) {
      if (this.openers.includes(host.charAt(start))) found = this.byPattern.get(`*${host.slice(start)}`);
    }
    return found ?? this.byPattern.get('*');
  }
}
