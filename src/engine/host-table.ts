/** Values by canonical host pattern. A host finds the exact one, then the longest wildcard, then `*`. */
export class HostTable<T> {
  private readonly byPattern = new Map<string, T>();
  private hasSuffixes = false;

  get size(): number {
    return this.byPattern.size;
  }

  get(pattern: string): T | undefined {
    return this.byPattern.get(pattern);
  }

  set(pattern: string, value: T): void {
    this.byPattern.set(pattern, value);
    this.hasSuffixes ||= pattern.startsWith('*.');
  }

  match(host: string): T | undefined {
    let found = this.byPattern.get(host);
    if (this.hasSuffixes) {
      for (let dot = host.indexOf('.', 1); dot > 0 && found === undefined; dot = host.indexOf('.', dot + 1)) {
        found = this.byPattern.get(`*${host.slice(dot)}`);
      }
    }
    return found ?? this.byPattern.get('*');
  }
}
