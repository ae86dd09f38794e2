/** Hands out names that differ from all before, in constant time however often one is wanted. */
export class UniqueNames {
  private readonly uses: Map<string, number>;

  constructor(taken: Iterable<string> = []) {
    this.uses = new Map([...taken].map((name) => [name, 1]));
  }

  take(wanted: string): string {
    let name = wanted;
    let uses = this.uses.get(wanted) ?? 0;
    while (this.uses.has(name)) name = `${wanted}_${++uses}`;
    this.uses.set(wanted, uses).set(name, 1);
    return name;
  }
}
