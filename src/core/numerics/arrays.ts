type Growable = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** The array itself, or a longer copy. Room to spare costs little: pages that are never written take no memory. */
export function withRoom<Numbers extends Growable>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(
    Math.max(length, array.length * (array.length < 2 ** 25 ? 4 : 2)),
  );
  longer.set(array);
  return longer;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function scale(values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return values;
}

export function normalise(values: Float64Array): Float64Array {
  return scale(values, 1 / sum(values));
}

/** The indices below `size` that pass the test. */
export function indicesWhere(size: number, test: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) if (test(i)) indices[count++] = i;
  return indices.slice(0, count);
}

export function indexOfMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}
