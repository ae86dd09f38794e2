/** Numbers that the remembered solutions may take together. */
const MAX_ENTRIES = 4e6;
const MAX_REMEMBERED = 64;
const MAX_NODES = 8;
/** Interpolation weights beyond this in sum would magnify the errors of the solutions more than they help. */
const MAX_MAGNIFICATION = 300;

interface Remembered {
  logRates: Float64Array;
  logs: Float64Array;
}

/**
 * Guesses a distribution from those for other rates. A slider or a sweep moves along a curve, on which the
 * logarithms of the probabilities are smooth, so a polynomial through the nearest solutions is nearly right.
 */
export class Guesser {
  private readonly remembered: Remembered[] = [];
  /** Its logarithms wait for the next guess, which may never be wanted. */
  private newest: { rates: Float64Array; distribution: Float64Array } | undefined;

  remember(rates: Float64Array, distribution: Float64Array): void {
    this.absorbNewest();
    this.newest = { rates, distribution };
  }

  private absorbNewest(): void {
    if (!this.newest) return;
    const { rates, distribution } = this.newest;
    this.newest = undefined;
    this.remembered.push({ logRates: logsOf(rates), logs: logsOf(distribution) });
    const room = Math.min(MAX_REMEMBERED, Math.max(1, MAX_ENTRIES / (distribution.length + rates.length)));
    if (this.remembered.length > room) this.remembered.shift();
  }

  guess(rates: Float64Array): Float64Array | undefined {
    this.absorbNewest();
    const wanted = logsOf(rates);
    const neighbours = this.remembered
      .map(({ logRates, logs }) => {
        const offset = logRates.map((log, label) => log - wanted[label]);
        return { logs, offset, distance: offset.reduce((most, part) => Math.max(most, Math.abs(part)), 0) };
      })
      .sort((a, b) => a.distance - b.distance);
    const [nearest] = neighbours;
    if (!nearest) return undefined;

    const axis = nearest.offset.findIndex((part) => Math.abs(part) === nearest.distance);
    let nodes = [nearest];
    let weights = [1];
    for (const other of neighbours.slice(1)) {
      if (nodes.length === MAX_NODES) break;
      if (!other.offset.every((part, label) => (part === 0) === (nearest.offset[label] === 0))) continue;
      const tried = lagrangeWeights([...nodes, other].map(({ offset }) => offset[axis]));
      if (!(tried.reduce((total, weight) => total + Math.abs(weight), 0) <= MAX_MAGNIFICATION)) continue;
      [nodes, weights] = [[...nodes, other], tried];
    }

    const guess = new Float64Array(nearest.logs.length);
    nodes.forEach(({ logs }, node) => {
      const weight = weights[node];
      for (let i = 0; i < guess.length; i++) guess[i] += weight * logs[i];
    });
    for (let i = 0; i < guess.length; i++) guess[i] = Math.exp(Math.min(guess[i], nearest.logs[i] + 10, 0));
    return guess;
  }
}

function logsOf(values: Float64Array): Float64Array {
  const logs = new Float64Array(values.length);
  for (let i = 0; i < logs.length; i++) logs[i] = Math.log(values[i] + 1e-150);
  return logs;
}

/** The weights that give a polynomial's value at 0 from its values at these points. */
function lagrangeWeights(points: number[]): number[] {
  return points.map((own, i) =>
    points.reduce((weight, other, j) => (i === j ? weight : (weight * other) / (other - own)), 1),
  );
}
