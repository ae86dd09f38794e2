import { meanOfGroups, standardError } from './intervals.ts';

/** A difference below this share of the values is rounding. */
const ROUNDING = 1e-9;

/** By how many standard errors the groups' later means exceed their earlier ones. */
export function driftScore(earlier: Float64Array, later: Float64Array, leastError = 0): number {
  const differences = later.map((mean, group) => mean - earlier[group]);
  const size = Math.abs(meanOfGroups(earlier)) + Math.abs(meanOfGroups(later));
  return (
    meanOfGroups(differences) / Math.max(standardError(differences), leastError, ROUNDING * size, Number.MIN_VALUE)
  );
}

/** A score that chance seldom reaches in any of so many tests: about as often as a fifth of `risk`. */
export const scoreLimit = (tests: number, risk: number) => Math.sqrt(2 * Math.log(Math.max(1, tests) / risk));

/** Sums over runs that each give two numbers. */
export interface PairSums {
  runs: number;
  first: number;
  second: number;
  /** Of (first + second)² and of (first − second)². */
  squaredSums: number;
  squaredDifferences: number;
}

/** The correlation of the two numbers, when their variances are alike; 0 when they do not vary. */
export function correlationOf({ runs, first, second, squaredSums, squaredDifferences }: PairSums): number {
  const together = squaredSums - (first + second) ** 2 / runs;
  const apart = Math.max(0, squaredDifferences - (first - second) ** 2 / runs);
  return together > ROUNDING * squaredSums ? (together - apart) / (together + apart) : 0;
}
