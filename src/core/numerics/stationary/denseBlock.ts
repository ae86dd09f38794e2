/**
 * One row of the elimination of Grassmann, Taksar and Heyman, in a square block of rates whose diagonal is ignored.
 * The first `count` rows already hold the probabilities of where their states lead. Afterwards the row holds its
 * rates into those states at the time of their elimination, then its rates to the others.
 */
export function reduceRow(block: Float64Array, width: number, row: number, count: number): void {
  const at = row * width;
  let k = 0;
  // Four pivots a pass keep the row's loads and stores from being the bottleneck.
  for (; k + 4 <= count; k += 4) {
    const p0 = k * width;
    const p1 = p0 + width;
    const p2 = p1 + width;
    const p3 = p2 + width;
    const a = block[at + k];
    const b = block[at + k + 1] + a * block[p0 + k + 1];
    const c = block[at + k + 2] + a * block[p0 + k + 2] + b * block[p1 + k + 2];
    const d = block[at + k + 3] + a * block[p0 + k + 3] + b * block[p1 + k + 3] + c * block[p2 + k + 3];
    if (a + b + c + d === 0) continue;
    block[at + k + 1] = b;
    block[at + k + 2] = c;
    block[at + k + 3] = d;
    for (let j = k + 4; j < width; j++) {
      block[at + j] += a * block[p0 + j] + b * block[p1 + j] + (c * block[p2 + j] + d * block[p3 + j]);
    }
  }
  for (; k < count; k++) {
    const a = block[at + k];
    if (a !== 0) for (let j = k + 1; j < width; j++) block[at + j] += a * block[k * width + j];
  }
}

/** Turns a reduced row's rates to later states into probabilities. Their sum, the pivot, goes on the diagonal. */
export function closeRow(block: Float64Array, width: number, row: number): number {
  const at = row * width;
  let pivot = 0;
  for (let j = row + 1; j < width; j++) pivot += block[at + j];
  for (let j = row + 1; j < width; j++) block[at + j] /= pivot;
  block[at + row] = pivot;
  return pivot;
}
