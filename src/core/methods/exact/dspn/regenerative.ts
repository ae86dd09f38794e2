import { SemiflowError } from '../../../errors.ts';
import type { Evaluator } from '../../../net/expressions/evaluate.ts';
import type { Marking } from '../../../net/model.ts';
import { endingRates } from '../../../numerics/transient/poissonClock.ts';
import { type Chain, ChainBuilder } from '../../../states/chain.ts';
import { type WideGraph, Widener } from '../../../states/clocks/widener.ts';
import type { Limits, StateGraph } from '../../../states/explorer.ts';
import type { Task } from '../../../task.ts';
import type { RatedGraph } from '../../stateSpace.ts';
import { markGoals, type Passage, passageOf } from '../ctmc/passage.ts';
import { ClockMarks, type MarkedStep } from './clockMarks.ts';
import { type FixedClock, fixedClocksOf } from './fixedClocks.ts';
import { squaredEndings } from './squaredEndings.ts';

export interface Regenerative {
  clocks: FixedClock[];
  /** Its memory is a mark for each clock. Where all are 0, the process regenerates. */
  graph: WideGraph;
  chain: Chain;
}

interface Kept {
  key: string;
  widener: Widener<MarkedStep>;
  builder?: ChainBuilder;
}

/** The least that one more event adds to the chain. */
const BYTES_PER_EVENT = 200;

/** Lives as long as the state graph does. */
const keptByGraph = new WeakMap<StateGraph, Kept>();

/**
 * The embedded chain of a regenerative process has dense rows, exp(Q d) for the subordinated generator Q. Here it is
 * unrolled into one sparse Markov chain that has a layer of states for each step of the uniformisation; or, where the
 * steps would outnumber the states, for each regeneration point. From each such point that chain spends the same mean
 * time in each state as the net, and leads to the same next one, so it has the net's long run and fates.
 *
 * The states marked in `stops` are never left.
 */
export async function regenerativeOf(
  rated: RatedGraph,
  limits: Limits,
  task: Task,
  stops?: Uint8Array,
): Promise<Regenerative> {
  const { rule, rating } = rated;
  const { states } = rated.builder;
  const { clocks, leaving } = await fixedClocksOf(rated, task);
  const key = clocks.map(({ transition: t, by, last }) => [t, by, last, rule.model.transitions[t].memory]).join();
  let kept = stops ? undefined : keptByGraph.get(states);
  if (kept?.key !== key) {
    const marks = await ClockMarks.over(states, clocks, rule, task, stops);
    if (!clocks.every(({ last }) => last * BYTES_PER_EVENT <= limits.maxMemory)) {
      throw new SemiflowError('limit', marks.excess());
    }
    kept = { key, widener: new Widener(states, marks) };
    if (!stops) keptByGraph.set(states, kept);
  }
  const { widener } = kept;
  // The state limit is on the net's own states; only memory limits their layers.
  const graph = await widener.build({ ...limits, maxStates: Infinity }, task);
  kept.builder ??= new ChainBuilder(graph);
  const { builder } = kept;

  type Ending = (mark: number, state: number) => number;
  const chainWith = (endings: Ending[]) => {
    const intensityOf = (step: MarkedStep) => {
      if (step.kind === 'move') return rating.intensities[step.label];
      if (step.kind === 'idle') return clocks[step.clock].pace - leaving[step.state];
      return endings[step.clock]?.(step.mark, step.state) ?? 0;
    };
    return builder.build(rule, task, widener.rate(intensityOf));
  };
  const endings: Ending[] = [];
  let endless: Chain | undefined;
  for (const [clock, { by, delay, pace, last }] of clocks.entries()) {
    if (by === 'uniformisation') {
      const rates = endingRates(delay, pace, last);
      endings.push((events) => rates[events]);
      continue;
    }
    endless ??= await chainWith([]);
    const running = widener.steps.flatMap((step) => (step.kind === 'end' && step.clock === clock ? [step.state] : []));
    const rateOf = await squaredEndings(graph, endless, { clock, delay, running: new Set(running) }, task);
    endings.push((mark, state) => rateOf(mark - 1, state));
  }
  return { clocks, graph, chain: await chainWith(endings) };
}

/**
 * Layers by events keep the order in which states are met, and so every first passage. Layers by regeneration points
 * do not, so for them the process is built again, to stop at the goal.
 */
export async function passageThrough(
  rated: RatedGraph,
  whole: Regenerative,
  condition: Evaluator,
  limits: Limits,
  task: Task,
): Promise<Passage> {
  if (whole.clocks.every(({ by }) => by === 'uniformisation')) return passageOf(whole.chain, condition, task);
  const { chain } = await regenerativeOf(rated, limits, task, await markGoals(rated.builder.states, condition, task));
  const firable = new Int32Array(rated.rule.model.transitions.length);
  const isDead = (marking: Marking) => rated.rule.findFirable(marking, firable) === 0;
  return passageOf(chain, (marking) => condition(marking, isDead(marking as Marking)), task);
}
