const NONE: readonly never[] = [];

/** Sets of members by name. A name is forgotten with its last member. */
export class Groups<Value> {
  private readonly sets = new Map<string, Set<Value>>();

  add(name: string, member: Value): void {
    const members = this.sets.get(name);
    if (members) members.add(member);
    else this.sets.set(name, new Set<Value>().add(member));
  }

  delete(name: string, member: Value): void {
    const members = this.sets.get(name);
    if (members?.delete(member) && members.size === 0) this.sets.delete(name);
  }

  all(): readonly Value[] {
    return [...this.sets.values()].flatMap((members) => [...members]);
  }

  /** A copy, so that members may leave while it is walked. */
  of(name: string): readonly Value[] {
    const members = this.sets.get(name);
    return members ? [...members] : NONE;
  }
}
