import type { Failure } from '../errors.ts';
import type { Context } from '../methods/method.ts';
import { type Point, type Stretch, solveStretch } from './sweep/sweep.ts';

/** A rare event at one end of a curve would take a whole budget at each of its points. */
export const BRISK_FIRINGS = 1_000_000;
/** What is reported when simulation, among others, has given up. */
const GIVING_UP: (Failure['code'] | undefined)[] = ['no-convergence', 'unbounded', 'limit'];

function mayNeedMore({ solution, error }: Point): boolean {
  if (!solution) return GIVING_UP.includes(error?.code);
  if (solution.kind !== 'simulation') return !!solution.insteadOfExact;
  // In a brief run, a place that fills slowly looks like one that grows for ever.
  return [...solution.places.values()].some(({ value }) => value === undefined);
}

/** For a chart that someone waits for: simulates each point briefly, and in full only where that settles nothing. */
export async function solveBriskly(stretch: Stretch, context: Context): Promise<Point[]> {
  const { question } = stretch;
  const points = await solveStretch({ ...stretch, question: { maxFirings: BRISK_FIRINGS, ...question } }, context);
  for (const [at, point] of points.entries()) {
    if (mayNeedMore(point)) [points[at]] = await solveStretch({ ...stretch, values: [point.parameters] }, context);
  }
  return points;
}
