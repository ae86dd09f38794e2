import type { Task } from '../../task.ts';

/** A few coefficients are fitted as well on the first states and a sample of the rest as on millions. */
const SAMPLE = 512;

/** Odd, so that it does not fall in step with the powers of two in a state space. */
export const sampleStride = (size: number) => Math.min(31, Math.floor(Math.sqrt(size) / 20)) | 1;

/**
 * Reduced-rank extrapolation, which is restarted GMRES on a fixed-point iteration: of the affine combinations of
 * successive iterates it finds the one whose next step is shortest. `weigh` scales each state's steps.
 *
 * The result replaces the first iterate. Returns how many first steps long the way to it was, which estimates by how
 * much the error exceeds the residual.
 */
export async function extrapolate(
  iterates: Float64Array[],
  weigh: (state: number, firstStep: number) => number,
  task: Task,
  { signed = false, add = addDifference } = {},
) {
  const count = iterates.length - 1;
  const [first] = iterates;
  const last = iterates[count];
  const stride = sampleStride(first.length);
  const gram = new Float64Array(count * count);
  const steps = new Float64Array(count);
  await task.inChunks(first.length, (from, to) => {
    for (let i = from; i < to; i += i < SAMPLE ? 1 : stride) {
      if (first[i] === 0 && last[i] === 0) continue;
      const weight = weigh(i, Math.abs(iterates[1][i] - first[i])) * (i < SAMPLE ? 1 : Math.sqrt(stride));
      for (let p = 0; p < count; p++) {
        const step = (iterates[p + 1][i] - iterates[p][i]) * weight;
        steps[p] = step;
        for (let q = 0; q <= p; q++) gram[p * count + q] += step * steps[q];
      }
    }
  });

  const shares = shortestCombination(gram, count);
  // While probability is still spreading, the shortest step lies in the past, and going there would undo the round.
  if (shares.reduce((position, share, p) => position + share * (p + 1), 0) < count) {
    first.set(last);
    return 1;
  }
  await task.inChunks(first.length, (from, to) => {
    first.fill(0, from, to);
    for (let p = 1; p < count; p++) add(first, iterates[p], last, shares[p - 1], from, to);
    for (let i = from; i < to; i++)
      first[i] = last[i] + (signed || first[i] > -0.9 * last[i] ? first[i] : -0.9 * last[i]);
  });

  const reach = shares.map((_, p) => shares.slice(p).reduce((total, share) => total + share));
  let length = 0;
  for (let p = 0; p < count; p++) {
    for (let q = 0; q <= p; q++) length += (p === q ? 1 : 2) * reach[p] * reach[q] * gram[p * count + q];
  }
  return Math.sqrt(Math.abs(length) / gram[0]) || 1;
}

export function addDifference(
  total: Float64Array,
  vector: Float64Array,
  base: Float64Array,
  share: number,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) total[i] += share * (vector[i] - base[i]);
}

/** Minimises cᵀGc with Σc = 1, by Cholesky on the lower triangle. A little ridge keeps dependent steps harmless. */
function shortestCombination(gram: Float64Array, count: number): number[] {
  const factor = gram.slice();
  const shares = new Array<number>(count).fill(1);
  for (let p = 0; p < count; p++) {
    factor[p * count + p] *= 1 + 1e-13;
    for (let q = 0; q <= p; q++) {
      let rest = factor[p * count + q];
      for (let k = 0; k < q; k++) rest -= factor[p * count + k] * factor[q * count + k];
      factor[p * count + q] = p === q ? Math.sqrt(rest) : rest / factor[q * count + q];
    }
    for (let k = 0; k < p; k++) shares[p] -= factor[p * count + k] * shares[k];
    shares[p] /= factor[p * count + p];
  }
  for (let p = count - 1; p >= 0; p--) {
    for (let k = p + 1; k < count; k++) shares[p] -= factor[k * count + p] * shares[k];
    shares[p] /= factor[p * count + p];
  }
  const total = shares.reduce((sum, share) => sum + share);
  return shares.map((share, p) => (Number.isFinite(total) && total !== 0 ? share / total : Number(p === count - 1)));
}
