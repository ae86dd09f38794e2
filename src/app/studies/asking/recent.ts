/** A cache that forgets what was used longest ago, once its entries weigh more than `room`. */
export class Recent<Value> {
  private readonly entries = new Map<string, { value: Value; weight: number }>();
  private weight = 0;

  constructor(private readonly room: number) {}

  get(key: string): Value | undefined {
    const entry = this.entries.get(key);
    return entry && this.set(key, entry.value, entry.weight);
  }

  set(key: string, value: Value, weight = 1): Value {
    this.forget(key);
    for (const oldest of this.entries.keys()) {
      if (this.weight + weight <= this.room) break;
      this.forget(oldest);
    }
    this.entries.set(key, { value, weight });
    this.weight += weight;
    return value;
  }

  private forget(key: string): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}
