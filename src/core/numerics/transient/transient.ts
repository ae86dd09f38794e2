import { SemiflowError } from '../../errors.ts';
import type { Task } from '../../task.ts';
import { formatCount, formatNumber } from '../../text.ts';
import type { LabelledGraph } from '../sparse.ts';
import { bySquaring, squaringCost } from './squaring.ts';
import { TRUNCATION, Uniformised } from './uniformised.ts';

export interface Snapshot {
  /** Valid until the next snapshot is asked for. */
  distribution: Float64Array;
  /** A bound on the total probability that is misplaced, rounding included. */
  accuracy: number;
}

export interface TransientProblem {
  graph: LabelledGraph;
  rates: Float64Array;
  initial: Float64Array;
  /** The long-run distribution. It is asked for only when the horizon is long enough to reach it. */
  limit(): Promise<Snapshot>;
}

/** In multiplications. A horizon beyond `most` is tried for `trial`, in case the chain settles early. */
const WORK = { trial: 3e8, most: 4e10, mostBySquaring: 1e11 };
const LEAST_STEPS = { trial: 2000, most: 30_000 };
/** Events between two looks at whether the chain has settled. */
const FIRST_LEG = 500;

/** The distribution at each of the rising times, by uniformisation in one pass through time. */
export async function* transient(problem: TransientProblem, times: number[], task: Task): AsyncGenerator<Snapshot> {
  const chain = await Uniformised.of(problem.graph, problem.rates, task);
  const horizon = times[times.length - 1];
  const workPerStep = problem.graph.target.length + 3 * problem.graph.size + 50;
  const needed = chain.pace * horizon;
  const squaringSteps = squaringCost(chain, horizon) / workPerStep;
  const canSquare = squaringCost(chain, horizon) <= WORK.mostBySquaring;
  const mostSteps = Math.max(LEAST_STEPS.most, WORK.most / workPerStep);
  const trialSteps = Math.max(LEAST_STEPS.trial, WORK.trial / workPerStep);

  let now = { time: 0, distribution: problem.initial, accuracy: 0, distance: 1 };
  let limit: Snapshot | undefined;
  let settled: Snapshot | undefined;
  for (const [at, time] of times.entries()) {
    while (now.time < time && !settled) {
      if (canSquare && needed > 2 * squaringSteps && chain.steps >= squaringSteps / 4) {
        const accuracy = 64 * problem.graph.size * Number.EPSILON + TRUNCATION;
        const rest = await bySquaring(chain, problem.initial, times.slice(at), task);
        for (const distribution of rest) yield { distribution, accuracy };
        return;
      }
      const end = Math.min(time, now.time + Math.max(FIRST_LEG, chain.steps / 2) / chain.pace);
      const before = chain.steps;
      const distribution = await chain.advance(now.distribution, end - now.time, task);
      const accuracy = now.accuracy + TRUNCATION + (chain.steps - before) * Number.EPSILON;
      if (needed > 2 * FIRST_LEG) limit ??= await problem.limit();
      const distance = limit ? totalVariation(distribution, limit.distribution) : 1;
      if (limit && hasSettled(distribution, limit))
        settled = { ...limit, accuracy: accuracy + 2 * distance + limit.accuracy };
      else if (!canSquare && needed > mostSteps && chain.steps > trialSteps) {
        const stepsToSettle = (40 * (chain.steps - before)) / Math.max(0, Math.log(now.distance / distance));
        const isHopeless = distance > 1e-7 && stepsToSettle > mostSteps;
        if (isHopeless || chain.steps > mostSteps) throw tooManySteps(horizon, needed, mostSteps);
      }
      now = { time: end, distribution, accuracy, distance };
      if (task.due) await task.pause({ stage: 'Following time', fraction: now.time / horizon });
    }
    yield settled ?? now;
  }
}

function totalVariation(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += Math.abs(a[i] - b[i]);
  return total / 2;
}

/** The distance from the limit never grows again, so unlike a test on successive steps this cannot stop too early. */
function hasSettled(distribution: Float64Array, limit: Snapshot): boolean {
  const tolerance = Math.max(1e-11, 4 * limit.accuracy);
  return limit.distribution.every((wanted, i) => Math.abs(distribution[i] - wanted) <= tolerance * wanted + 1e-40);
}

function tooManySteps(horizon: number, needed: number, mostSteps: number): SemiflowError {
  return new SemiflowError(
    'limit',
    `Reaching time ${horizon} takes ${formatNumber(needed, 2)} steps at the pace of the net's fastest rates, and it does not settle within the ${formatCount(Math.round(mostSteps))} that are allowed. Choose a time below ${formatNumber((horizon * mostSteps) / needed, 2)}, or make the fastest transitions immediate.`,
  );
}
