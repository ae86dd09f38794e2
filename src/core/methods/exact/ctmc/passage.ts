import type { Evaluator } from '../../../net/expressions/evaluate.ts';
import { sum } from '../../../numerics/arrays.ts';
import { findComponents } from '../../../numerics/components.ts';
import { Sojourn } from '../../../numerics/longRun/sojourn.ts';
import { inflows } from '../../../numerics/sparse.ts';
import { transient } from '../../../numerics/transient/transient.ts';
import type { Chain } from '../../../states/chain.ts';
import type { StateGraph } from '../../../states/explorer.ts';
import { type PassageGraph, passageGraphOf } from '../../../states/passageGraph.ts';
import { type Reduced, Reduction } from '../../../states/reduction.ts';
import type { Task } from '../../../task.ts';

/** The way to the first marking, vanishing or not, in which a condition holds. */
export interface Passage {
  probability: number;
  /** Infinite when it may never hold. */
  meanTime: number;
  accuracy: number;
  /** Absent when the condition holds at once or never. */
  course?: Course;
}

export interface Course {
  /** The graph that `chain` is a part of. */
  over: StateGraph;
  chain: Reduced<PassageGraph>;
  sojourn: Sojourn;
  /** By state of that chain, the mean time spent in it. */
  times: Float64Array;
}

interface Kept {
  isGoal: Uint8Array;
  reduction: Reduction<PassageGraph> | undefined;
  sojourn?: Sojourn;
  last?: { intensities: Float64Array; passage: Passage };
}

const MAX_KEPT = 4;
const keptByGraph = new WeakMap<StateGraph, Kept[]>();

const NEVER: Passage = { probability: 0, meanTime: Infinity, accuracy: 0 };

export async function passageOf(whole: Chain, condition: Evaluator, task: Task): Promise<Passage> {
  const isGoal = await markGoals(whole.states, condition, task);
  if (isGoal[0]) return { probability: 1, meanTime: 0, accuracy: 0 };
  const kept = await keptFor(whole.states, isGoal, task);
  if (!kept.reduction) return NEVER;
  if (kept.last?.intensities.every((value, label) => value === whole.intensities[label])) return kept.last.passage;

  const chain = await kept.reduction.reduce(whole.intensities, whole.weights, task);
  const { graph, rates, initial } = chain;
  const goal = graph.size - 2;
  const onTheWay = new Int32Array(goal).map((_, state) => state);
  kept.sojourn ??= await Sojourn.over(graph, rates.length, onTheWay, initial, task);
  const { times, accuracy } = await kept.sojourn.solve(rates, initial, task);
  const course = { over: whole.states, chain, sojourn: kept.sojourn, times };
  let passage: Passage = { probability: 1, meanTime: sum(times), accuracy, course };
  if (chain.states.mayMiss) {
    const probability = Math.min(1, initial[goal] + (await inflows(graph, rates, times, task))[goal]);
    passage = { ...passage, probability, meanTime: Infinity };
  }
  kept.last = { intensities: whole.intensities, passage };
  return passage;
}

/** The probability that the condition has held by each of the rising times. */
export async function passageCurve(
  { probability, accuracy, course }: Passage,
  times: number[],
  task: Task,
): Promise<number[]> {
  if (!course) return times.map(() => probability);
  const goal = course.chain.graph.size - 2;
  const distribution = new Float64Array(goal + 2);
  distribution.set([probability, 1 - probability], goal);
  const limit = async () => ({ distribution, accuracy });
  const curve: number[] = [];
  for await (const now of transient({ ...course.chain, limit }, times, task)) curve.push(now.distribution[goal]);
  return curve;
}

/** By state, 1 where the condition holds. */
export async function markGoals(
  { size, start, markings }: StateGraph,
  condition: Evaluator,
  task: Task,
): Promise<Uint8Array> {
  const isGoal = new Uint8Array(size);
  const marking = markings.read(0);
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      isGoal[state] = condition(markings.read(state, marking), start[state] === start[state + 1]);
    }
  });
  return isGoal;
}

/** Conditions are told apart by the states that meet them, so `F{c}` and `T{c}` share one solution. */
async function keptFor(states: StateGraph, isGoal: Uint8Array, task: Task): Promise<Kept> {
  const all = keptByGraph.get(states) ?? [];
  let kept = all.find((candidate) => candidate.isGoal.every((goal, state) => goal === isGoal[state]));
  if (!kept) {
    const graph = await passageGraphOf(states, isGoal, task);
    const groups =
      graph && graph.tangibleCount < graph.size ? await findComponents(graph, task, graph.vanishing) : undefined;
    kept = { isGoal, reduction: graph && new Reduction(graph, groups) };
    keptByGraph.set(states, [kept, ...all].slice(0, MAX_KEPT));
  }
  return kept;
}
