/** A vector of whole numbers, by index. Zeros are left out. */
export type Sparse = ReadonlyMap<number, number>;

/** The same while it is being worked on, when entries may grow without limit. */
export type Exact = ReadonlyMap<number, bigint>;

export const abs = (value: bigint) => (value < 0n ? -value : value);

export function toExact(vector: Sparse): Map<number, bigint> {
  const exact = new Map<number, bigint>();
  for (const [index, value] of vector) exact.set(index, BigInt(value));
  return exact;
}

export function transpose(vectors: readonly Sparse[], length: number): Sparse[] {
  const result = Array.from({ length }, () => new Map<number, number>());
  vectors.forEach((vector, i) => {
    for (const [j, value] of vector) result[j].set(i, value);
  });
  return result;
}

export function subtract(a: Sparse, b: Sparse): Sparse {
  const difference = new Map(a);
  for (const [index, value] of b) {
    if (a.get(index) === value) difference.delete(index);
    else difference.set(index, (a.get(index) ?? 0) - value);
  }
  return difference;
}

export function areEqual(a: Sparse, b: Sparse): boolean {
  return a.size === b.size && [...a].every(([index, value]) => b.get(index) === value);
}

export function dot(vector: Sparse, entryAt: (index: number) => number | undefined): bigint {
  let sum = 0n;
  for (const [index, value] of vector) sum += BigInt(value) * BigInt(entryAt(index) ?? 0);
  return sum;
}

/** A positive multiple of `vector` plus a multiple of `pivot` that is zero at `index`, in lowest terms. */
export function cancel(vector: Exact, pivot: Exact, index: number): Exact {
  const own = vector.get(index) ?? 0n;
  const other = pivot.get(index) ?? 0n;
  const scale = abs(other);
  const factor = other < 0n ? own : -own;
  const sum = new Map(vector);
  if (scale !== 1n) for (const [at, value] of vector) sum.set(at, value * scale);
  for (const [at, value] of pivot) {
    const entry = (sum.get(at) ?? 0n) + factor * value;
    if (entry) sum.set(at, entry);
    else sum.delete(at);
  }
  let divisor = 0n;
  for (const value of sum.values()) {
    divisor = gcd(abs(value), divisor);
    if (divisor === 1n) return sum;
  }
  for (const [at, value] of sum) sum.set(at, value / divisor);
  return sum;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a;
}
