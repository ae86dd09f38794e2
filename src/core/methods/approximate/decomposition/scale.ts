/** Measured rates are nearly right. A factor beyond this would only chase a throughput that the part hardly affects. */
const MAX_LOG_SCALE = Math.log(4);
const MAX_STEPS = 20;
const TOLERANCE = 1e-8;

/**
 * The factor at which a throughput that rises with it meets the target, or comes closest. Secant steps on the
 * logarithms; no throughput rises faster than the factor, so the first step never overshoots.
 */
export async function findScale(target: number, throughputAt: (scale: number) => Promise<number>): Promise<number> {
  const gapAt = async (x: number) => Math.log((await throughputAt(Math.exp(x))) / target);
  let [low, high] = [-MAX_LOG_SCALE, MAX_LOG_SCALE];
  let [x, gap, slope] = [0, await gapAt(0), 1];
  for (let step = 0; step < MAX_STEPS && Math.abs(gap) > TOLERANCE; step++) {
    if (gap > 0) high = x;
    else low = x;
    if (low === high) break;
    const wanted = Math.min(MAX_LOG_SCALE, Math.max(-MAX_LOG_SCALE, x - gap / Math.max(slope, 1e-12)));
    const next = wanted < low || wanted > high ? (low + high) / 2 : wanted;
    const nextGap = await gapAt(next);
    [x, gap, slope] = [next, nextGap, (nextGap - gap) / (next - x)];
  }
  return Math.exp(x);
}
