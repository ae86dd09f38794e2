import type { Distribution } from '../../../../core/net/delays/distribution.ts';

const POINTS = 96;
/** The share of all delays that may lie beyond the plot. */
const TAIL = 0.01;

/** A round time by which nearly all delays have ended. */
function horizonOf({ most, at }: Distribution, mean: number): number {
  let end = most < Infinity ? 1.2 * most : 1.2 * mean;
  for (let tries = 0; tries < 40 && at(end).above > TAIL; tries++) end *= 1.15;
  const unit = 10 ** Math.floor(Math.log10(end)) / 2;
  return end > 0 ? Math.ceil(end / unit) * unit : 1;
}

/**
 * The density from 0 to `end`, as shares of the plot's width and height. It is averaged over short steps, so that
 * neither a pole at 0 nor a narrow peak escapes. A fixed delay has no points.
 */
export function densityCurve(distribution: Distribution, mean: number): { end: number; points: [number, number][] } {
  const { least, most, at } = distribution;
  const end = horizonOf(distribution, mean);
  if (least === most) return { end, points: [] };
  const width = (Math.min(most, end) - least) / POINTS;
  const below = Array.from({ length: POINTS + 1 }, (_, step) => at(least + step * width).below);
  const masses = below.slice(1).map((value, step) => Math.max(0, value - below[step]));
  const peak = Math.max(...masses);
  const x = (step: number) => (least + step * width) / end;
  const inner = masses.map((mass, step): [number, number] => [x(step + 0.5), mass / peak]);
  return { end, points: [[x(0), 0], [x(0), inner[0][1]], ...inner, [x(POINTS), inner[POINTS - 1][1]], [x(POINTS), 0]] };
}
