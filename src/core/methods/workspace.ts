/** Names one thing that a method keeps between runs. */
export class Slot<Value> {
  declare readonly holds: Value;
}

/** Keeps the newest value of each slot, so memory stays flat however many edits pass. */
export class Workspace {
  private readonly kept = new Map<Slot<unknown>, { key: string; value: unknown }>();

  /** The value kept under this key, or a new one that replaces what the slot held. */
  keep<Value>(slot: Slot<Value>, key: string, create: () => Value): Value {
    const entry = this.kept.get(slot);
    if (entry?.key === key) return entry.value as Value;
    this.drop(slot);
    const value = create();
    this.kept.set(slot, { key, value });
    return value;
  }

  drop(slot: Slot<unknown>): void {
    this.kept.delete(slot);
  }
}
