import { logGamma } from './specialFunctions.ts';

/**
 * The probabilities that a gamma variable of rate 1 lies below and above x. The smaller is summed directly, so that a
 * far tail keeps its digits: by a power series below the mean, and by Legendre's continued fraction above it.
 */
export function gammaTails(shape: number, x: number): { below: number; above: number } {
  if (x <= 0) return { below: 0, above: 1 };
  const factor = Math.exp(shape * Math.log(x) - x - logGamma(shape));
  if (x < shape + 1) {
    let series = 0;
    for (let term = 1 / shape, n = 1; series + term > series; n++) {
      series += term;
      term *= x / (shape + n);
    }
    const below = Math.min(1, factor * series);
    return { below, above: 1 - below };
  }
  if (!(factor > 0)) return { below: 1, above: 0 };
  // The ratios of successive numerators and of successive denominators of the convergents.
  let denominator = x + 1 - shape;
  let [up, down] = [Infinity, denominator];
  let fraction = 1 / down;
  for (let n = 1; Math.abs(up / down - 1) > 1e-15; n++) {
    denominator += 2;
    up = denominator - (n * (n - shape)) / up;
    down = denominator - (n * (n - shape)) / down;
    fraction *= up / down;
  }
  return { below: 1 - factor * fraction, above: factor * fraction };
}
