// How a result follows from solved states: each term of it is a sum over them.
import { longRunOf } from '../../methods/exact/ctmc/longRun.ts';
import { type Course, passageCurve } from '../../methods/exact/ctmc/passage.ts';
import { unlessOutOfReach } from '../../methods/exact/ctmc/passageTerms.ts';
import type { SolvedStates } from '../../methods/exact/solvedStates.ts';
import type { Evaluator } from '../../net/expressions/evaluate.ts';
import type { Term } from '../../net/model.ts';
import { sum } from '../../numerics/arrays.ts';
import { transient } from '../../numerics/transient/transient.ts';
import type { Chain } from '../../states/chain.ts';
import type { SharedMarkings } from '../../states/clocks/widener.ts';
import type { StateGraph } from '../../states/explorer.ts';
import { occupancy } from '../../states/reduction.ts';
import { factsOf, type StateFacts, type StateView, solvedView } from '../../states/views/stateView.ts';
import type { Task } from '../../task.ts';
import { type StateSum, sumOver } from './stateSum.ts';
import { measureOfTopic, type Topic } from './topic.ts';

const MOST_VANISHING = 24;

/** A term that is no sum over the states, or is out of reach, lacks those parts. */
interface DerivedTerm {
  value?: number;
  sum?: StateSum;
  /** The part of an `F{}` that is met before any time has passed. */
  atOnce?: number;
}

export interface Derivation {
  terms: DerivedTerm[];
  /** The first vanishing markings, with the chance of each firing. */
  vanishing: { facts: StateFacts; firings: { transition: string; to: number; chance: number }[] }[];
}

export async function derivationOf(states: SolvedStates, topic: Topic, task: Task): Promise<Derivation | undefined> {
  const measure = measureOfTopic(states.model, topic);
  if (!measure) return undefined;
  const view = topic.time === undefined ? states : await atTime(states, topic.time, task);
  const { graph, probability, chain } = view;
  const marking = graph.markings.read(0);
  const derive = (term: Term): Promise<DerivedTerm> => {
    if (term.letter === 'X') return throughput(view, term.transition, task);
    const { letter, operand } = term;
    if (letter === 'F' || letter === 'T') return passage(view, letter, operand.at, topic.time, task);
    const worthOf = (state: number) =>
      operand.at(graph.markings.read(state, marking), graph.start[state] === graph.start[state + 1]);
    return sumOver(view, 'probability', probability, worthOf, task);
  };
  const terms = [];
  for (const term of measure.terms) terms.push(await derive(term));
  return { terms, vanishing: chain ? firstVanishing(view, chain) : [] };
}

async function atTime(states: SolvedStates, time: number, task: Task): Promise<SolvedStates> {
  const { chain } = states.solved;
  const limit = async () => (await longRunOf(chain, task)).longRun;
  const { distribution } = (await transient({ ...chain, limit }, [time], task).next()).value;
  return { ...states, ...(await solvedView(chain, distribution, task)), solved: { ...states.solved, distribution } };
}

/** With fixed delays, the chain that is solved has several layers of each state of the view. */
const originIn =
  ({ graph }: StateView, solved: StateGraph) =>
  (state: number) =>
    solved === graph ? state : (solved.markings as SharedMarkings).origin[state];

/** A flow over the mass that it comes from, without the noise of that division. */
const quotient = (flows: Float64Array, masses: Float64Array) => (state: number) =>
  Number((flows[state] / masses[state]).toPrecision(14));

async function throughput(view: SolvedStates, t: number, task: Task): Promise<DerivedTerm> {
  const { chain, distribution } = view.solved;
  const { size, start, label, labels } = chain.states;
  const originOf = originIn(view, chain.states);
  const mass = await occupancy(chain, distribution, task);
  const [own, all] = [0, 1].map(() => new Float64Array(view.graph.size));
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        const { transition, silent } = labels[label[edge]];
        const flow = mass[state] * chain.intensities[label[edge]];
        all[originOf(state)] += flow;
        if (transition === t && !silent) own[originOf(state)] += flow;
      }
    }
  });
  const [by, masses] = chain.rule.immediate[t]
    ? (['visits', all] as const)
    : (['probability', view.probability] as const);
  return sumOver(view, by, masses, quotient(own, masses), task);
}

/** A mean time is the sum of the times in the states on the way, and a chance the flow from them into the goal. */
async function passage(
  view: SolvedStates,
  letter: 'F' | 'T',
  condition: Evaluator,
  time: number | undefined,
  task: Task,
): Promise<DerivedTerm> {
  const found = await unlessOutOfReach(async () => {
    const whole = await view.solved.findPassage(condition, task);
    const isCut = letter === 'F' && time !== undefined;
    return isCut ? { ...whole, probability: (await passageCurve(whole, [time], task))[0], course: undefined } : whole;
  });
  if ('reason' in found) return {};
  const { course } = found;
  const value = letter === 'T' ? found.meanTime : found.probability;
  if (!course || value === Infinity) return { value };

  const { graph, rates, tangible, initial } = course.chain;
  const goal = graph.size - 2;
  const originOf = originIn(view, course.over);
  const passed = await statesOnTheWay(course, task);
  const [times, flows] = [0, 1].map(() => new Float64Array(view.graph.size));
  await task.inChunks(goal, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = originOf(passed[tangible ? tangible[at] : at]);
      times[state] += course.times[at];
      for (let edge = graph.start[at]; edge < graph.start[at + 1]; edge++) {
        if (graph.target[edge] === goal) flows[state] += course.times[at] * rates[graph.label[edge]];
      }
    }
  });
  const { sum } = await sumOver(view, 'time', times, letter === 'T' ? () => 1 : quotient(flows, times), task);
  return { value, sum, atOnce: letter === 'F' ? initial[goal] : 0 };
}

/** By state of the passage's graph, its number in the whole. It numbers them as it meets them, and keeps their edges' order. */
async function statesOnTheWay({ chain: { states }, over }: Course, task: Task): Promise<Int32Array> {
  const origin = new Int32Array(states.size);
  await task.inChunks(states.size - 2, (from, to) => {
    for (let at = from; at < to; at++) {
      const shift = over.start[origin[at]] - states.start[at];
      for (let edge = states.start[at]; edge < states.start[at + 1]; edge++) {
        origin[states.target[edge]] = over.target[edge + shift];
      }
    }
  });
  return origin;
}

function firstVanishing(view: StateView, { states, intensities }: Chain): Derivation['vanishing'] {
  const found = [];
  for (let state = 0; state < states.size && found.length < MOST_VANISHING; state++) {
    if (!states.vanishing[state]) continue;
    const labels = [...states.label.subarray(states.start[state], states.start[state + 1])];
    const total = sum(labels.map((label) => intensities[label]));
    const firings = labels.map((label, at) => ({
      transition: view.model.transitions[states.labels[label].transition].name,
      to: states.target[states.start[state] + at],
      chance: intensities[label] / total,
    }));
    found.push({ facts: factsOf(view, state), firings });
  }
  return found;
}
