import { GraphBuilder } from '../sparse.ts';

/**
 * Independent birth-death chains side by side, whose joint distribution is known exactly. An axis is
 * `{ size, up(level), down(level) }`.
 */
export function lattice(axes) {
  const marginals = axes.map(({ size, up, down }) => {
    const logs = [0];
    for (let level = 1; level < size; level++) logs.push(logs[level - 1] + Math.log(up(level - 1) / down(level)));
    const top = logs.reduce((a, b) => Math.max(a, b));
    const weights = logs.map((log) => Math.exp(log - top));
    const total = weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total);
  });
  const builder = new GraphBuilder();
  const rates = [];
  const exact = new Float64Array(axes.reduce((product, { size }) => product * size, 1)).fill(1);
  for (let state = 0; state < exact.length; state++) {
    let stride = 1;
    axes.forEach(({ size, up, down }, axis) => {
      const level = Math.floor(state / stride) % size;
      if (level + 1 < size) builder.add(state + stride, rates.push(up(level)) - 1);
      if (level > 0) builder.add(state - stride, rates.push(down(level)) - 1);
      exact[state] *= marginals[axis][level];
      stride *= size;
    });
    builder.endRow();
  }
  return { graph: builder.build(), rates: Float64Array.from(rates), exact };
}

export const axis = (size, up, down) => ({ size, up: () => up, down: () => down });

/** Drifts away from the middle on both sides, so the two ends are peaks with a deep valley between. */
export const twoPeaks = (size, drift) => ({
  size,
  up: (level) => (level < size / 2 - 1 ? 1 : drift),
  down: (level) => (level < size / 2 ? drift : 1.01),
});
