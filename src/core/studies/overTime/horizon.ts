import { SemiflowError } from '../../errors.ts';
import type { Context, Question } from '../../methods/method.ts';
import { estimateOf, type ResultRef, type Solution } from '../../methods/solution.ts';
import { solve } from '../../methods/solve.ts';
import { meanOf } from '../../net/delays/moments.ts';
import type { Model } from '../../net/model.ts';
import { overTime } from './overTime.ts';

/** A result has settled once it is within this share of the farthest that it has been from the long run. */
const SETTLED = 0.02;
const PATIENCE_MS = 1500;
const MOST_RUNGS = 60;

/** … 0.5, 1, 2, 5, 10 … with 1 at rung 0. */
const roundTime = (rung: number) => Number(`${[1, 2, 5][((rung % 3) + 3) % 3]}e${Math.floor(rung / 3)}`);

/** A round time by which the results have all but reached the long run; or the longest that was quick to reach. */
export async function settlingTime(
  model: Model,
  results: ResultRef[],
  question: Question & { method?: string },
  context: Context,
): Promise<number> {
  const rates = model.transitions.map(({ delay }) => 1 / meanOf(delay)).filter(Number.isFinite);
  const first = Math.round(-3 * Math.log10(rates.reduce((a, b) => Math.max(a, b), 0) || 1));
  const valuesOf = (solution: Solution) => results.map((result) => estimateOf(solution, result)?.value ?? NaN);
  const noiseOf = (solution: Solution, at: number) => {
    const { lower = 0, upper = 0 } = (solution.kind === 'simulation' && estimateOf(solution, results[at])) || {};
    return (upper - lower) / 2;
  };
  let reached = roundTime(first + 3);
  try {
    const longRun = await solve(model, question, context);
    const ends = valuesOf(longRun);
    const farthest = ends.map((end) => 1e-6 * Math.abs(end));
    const deadline = Date.now() + PATIENCE_MS;
    for (let rung = first; rung < first + MOST_RUNGS && (rung === first || Date.now() < deadline); rung++) {
      const time = roundTime(rung);
      // Several late times are looked at, since a curve may only be passing through its end value.
      const path = await overTime(model, [0, 0.8 * time, 0.9 * time, time], question, context);
      const [start, ...late] = path.map((solution) =>
        valuesOf(solution).map(
          (value, at) => Math.abs(value - ends[at]) - noiseOf(solution, at) - noiseOf(longRun, at),
        ),
      );
      reached = time;
      const moving = results.filter((_, at) => {
        const distance = Math.max(...late.map((distances) => distances[at]));
        farthest[at] = Math.max(farthest[at], distance, start[at] || 0);
        return distance > SETTLED * farthest[at];
      });
      if (!moving.length) break;
    }
  } catch (error) {
    // What stops the search will be told, if it matters, when the curves themselves are asked for.
    if (!(error instanceof SemiflowError)) throw error;
  }
  return reached;
}
