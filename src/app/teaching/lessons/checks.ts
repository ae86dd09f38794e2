import type { Solution } from '../../../core/methods/solution.ts';
import type { Model, ModelTransition } from '../../../core/net/model.ts';

/** What a step may look at. Nothing in it is found by name, so the learner may rename all. */
export interface Work {
  model: Model;
  /** Only while it answers the present net. */
  solution?: Solution;
  /** The slowest semiflow's bounds, likewise. */
  bounds?: Solution;
  /** Made in the token game. */
  firings: number;
  /** The open tab of the side panel, and the open row of Methods. */
  panel?: string;
  inspected?: string;
}

/** Loose enough for a rate typed as 0.333. */
export const near = (value: number | undefined, wanted: number) =>
  value !== undefined && Math.abs(value - wanted) <= 0.005 * wanted;

export const isTimed = ({ delay }: ModelTransition) => delay.type !== 'immediate';

export const throughput = ({ solution }: Work, { name }: ModelTransition) =>
  solution?.transitions.get(name)?.value ?? 0;

export const totalTokens = ({ model }: Work) => model.places.reduce((sum, { tokens }) => sum + tokens, 0);

const takes = ({ inputs }: ModelTransition, place: number) => inputs.some((arc) => arc.place === place);
const shareInput = (a: ModelTransition, b: ModelTransition) => a.inputs.some(({ place }) => takes(b, place));

/** Both ways round. */
const pairsOf = (all: ModelTransition[]) => all.flatMap((a) => all.flatMap((b) => (a === b ? [] : [[a, b]])));

/** Pairs that take from one place. */
export const conflicts = ({ model }: Work) => pairsOf(model.transitions).filter(([a, b]) => shareInput(a, b));

/** Both fire in the long run. */
export const keepFiring = (work: Work, pair: ModelTransition[]) => pair.every((each) => throughput(work, each) > 0);

export const hasRatio = (work: Work, [a, b]: ModelTransition[], ratio: number) =>
  keepFiring(work, [a, b]) && near(throughput(work, a), ratio * throughput(work, b));

/** Pairs that have their tokens at the start, and need none of each other's. */
export function concurrentPairs({ model }: Work): ModelTransition[][] {
  const supplied = model.transitions.filter(
    ({ inputs }) => inputs.length && inputs.every(({ place }) => model.places[place].tokens > 0),
  );
  return pairsOf(supplied).filter(([a, b]) => !shareInput(a, b));
}

/** Timed transitions lead from a marked place to another, and on back to the first. */
export function hasMarkedLoop({ model }: Work): boolean {
  const after = (place: number) =>
    model.transitions
      .filter((transition) => isTimed(transition) && takes(transition, place))
      .flatMap(({ outputs }) => outputs.map((arc) => arc.place))
      .filter((next) => next !== place);
  return model.places.some(({ tokens }, start) => {
    const reached = new Set(after(start));
    for (const place of reached) for (const next of after(place)) reached.add(next);
    return tokens > 0 && reached.has(start);
  });
}

/** Whether the place that a queue's customers wait in, which starts empty, holds 0, 1, … with these probabilities. */
export function queueHas({ model, solution }: Work, wanted: number[]): boolean {
  return model.places.some(({ name, tokens }) => {
    const found = solution?.places.get(name)?.distribution?.probabilities;
    return !tokens && found?.length === wanted.length && wanted.every((share, count) => near(found[count], share));
  });
}

/** The sum of the mean delays of the exponential transitions. */
export const totalDelay = ({ model }: Work) =>
  model.transitions.reduce(
    (sum, { delay }) => sum + (delay.type === 'exponential' ? 1 / (delay.rate.constant ?? 0) : 0),
    0,
  );
