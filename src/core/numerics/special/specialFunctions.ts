/** log Γ(x) for x > 0, by Stirling's series after shifting x to where that is exact to rounding. */
export function logGamma(x: number): number {
  let shift = 1;
  let z = x;
  for (; z < 15; z++) shift *= z;
  const w = 1 / (z * z);
  const series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / z;
  return (z - 0.5) * Math.log(z) - z + 0.5 * Math.log(2 * Math.PI) + series - Math.log(shift);
}

/** φ(x) / Φ(x) of the standard normal distribution, for x ≥ 0. */
export function inverseMillsRatio(x: number): number {
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (x > 9) return density;
  let sum = 0;
  for (let term = x, n = 3; sum + term > sum; n += 2) {
    sum += term;
    term *= (x * x) / n;
  }
  return density / (0.5 + density * sum);
}
