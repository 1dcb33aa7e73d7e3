const NONE: readonly never[] = [];

/** Sets of members by name. A name is forgotten with its last member. */
export class Groups<Member> {
  private readonly sets = new Map<string, Set<Member>>();

  add(name: string, member: Member): void {
    if (!this.sets.get(name)?.add(member)) this.sets.set(name, new Set<Member>().add(member));
  }

  delete(name: string, member: Member): void {
    const members = this.sets.get(name);
    if (members?.delete(member) && members.size === 0) this.sets.delete(name);
  }

  all(): readonly Member[] {
    return [...this.sets.values()].flatMap((members) => [...members]);
  }

  /** A copy, so that members may leave while it is walked. */
  of(name: string): readonly Member[] {
    const members = this.sets.get(name);
    return members ? [...members] : NONE;
  }
}
