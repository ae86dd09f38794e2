import type { Marking, Quantity } from '../../../../net/model.ts';
import type { LevelJump, Process } from '../../../../numerics/qbd/process.ts';
import { ratingOf } from '../../../../states/chain.ts';
import { Stages, stagesKey } from '../../../../states/clocks/stages.ts';
import type { Limits, StateGraph } from '../../../../states/explorer.ts';
import type { FiringRule } from '../../../../states/firingRule.ts';
import { type Folding, fold, type Obstacle } from '../../../../states/trends/folding.ts';
import type { Task } from '../../../../task.ts';

/** The blocks are dense, and their cost is cubic. */
export const MAX_PHASES = 600;
/** Below the levels. */
const MAX_BOUNDARY = 200_000;

interface Firing extends LevelJump {
  /** -1 when only a clock moves on. */
  transition: number;
  /** What it adds to the unbounded place. */
  gain: number;
}

/** The process of a net. Vanishing markings stay in it, so that no jump is longer than one firing makes it. */
export interface NetProcess extends Process<Firing> {
  rule: FiringRule;
  folding: Folding;
  /** The folded graph, with the stages of clocks if there are any. */
  states: StateGraph;
  stagesIn(state: number): Map<number, number[]>;
}

export const markingIn = ({ states }: NetProcess, state: number): Marking => states.markings.read(state);
export const isDead = ({ jumps }: NetProcess, state: number) => jumps[state].length === 0;

export async function processOf(
  rule: FiringRule,
  place: number,
  limits: Limits,
  task: Task,
  watched?: Quantity,
): Promise<NetProcess | Obstacle> {
  const maxStates = Math.min(limits.maxStates, MAX_BOUNDARY);
  const folding = await fold(rule, place, { phases: MAX_PHASES, markings: maxStates }, task, watched);
  if (!('graph' in folding)) return folding;
  const plain = ratingOf(folding.graph, rule);
  const stages = stagesKey(rule) ? await Stages.over(folding.graph, rule, task) : undefined;
  const wide = await stages?.widener.build({ ...limits, maxStates }, task);
  const states = wide ?? folding.graph;
  const { intensities } = stages?.rate(rule, plain) ?? plain;
  const { first, width } = folding;

  const [marking, next] = [states.markings.read(0), states.markings.read(0)];
  const inLevels: number[] = [];
  const jumps: Firing[][] = [];
  await task.inChunks(states.size, (from, until) => {
    for (let state = from; state < until; state++) {
      const tokens = states.markings.read(state, marking)[place];
      if (tokens >= first) inLevels.push(state);
      const row: Firing[] = [];
      for (let edge = states.start[state]; edge < states.start[state + 1]; edge++) {
        const [to, { transition, silent }] = [states.target[edge], states.labels[states.label[edge]]];
        const rate = intensities[states.label[edge]];
        if (silent) {
          // The two edges of a firing that goes down a level bring the moves of its clocks twice.
          if (!row.some((jump) => jump.to === to && jump.transition < 0))
            row.push({ to, rate, step: 0, transition: -1, gain: 0 });
          continue;
        }
        rule.fire(transition, marking, next);
        const step = tokens < first ? 0 : Math.floor((next[place] - first) / width);
        row.push({ to, rate, step, transition, gain: next[place] - tokens });
      }
      jumps.push(row);
    }
  });
  const draws = new Set(inLevels.filter((state) => states.vanishing[state] && jumps[state][0].transition < 0));
  skipDraws(jumps, draws);
  const phases = inLevels.filter((state) => !draws.has(state));
  const phaseOf = new Int32Array(states.size).fill(-1);
  for (const [phase, state] of phases.entries()) phaseOf[state] = phase;
  if (phases.length > MAX_PHASES) return { tooMany: 'phases', last: states.markings.read(0) };
  const takesTime = Uint8Array.from({ length: states.size }, (_, state) => 1 - states.vanishing[state]);
  const stagesIn = (state: number) => (stages && wide ? stages.describe(wide.memoryOf(state)) : new Map());
  return { jumps, phases, phaseOf, takesTime, rule, folding, states, stagesIn };
}

/** A state that only draws a clock's first stage fires nothing, so jumps go straight on, and leave it without any. */
function skipDraws(jumps: Firing[][], draws: Set<number>): void {
  const known = new Map<number, Map<number, number>>();
  const outcomesOf = (state: number): Map<number, number> => {
    if (!draws.has(state)) return new Map([[state, 1]]);
    const outcomes = known.get(state) ?? new Map<number, number>();
    for (const { to, rate } of known.has(state) ? [] : jumps[state]) {
      for (const [end, probability] of outcomesOf(to)) outcomes.set(end, (outcomes.get(end) ?? 0) + rate * probability);
    }
    known.set(state, outcomes);
    return outcomes;
  };
  const onward = (jump: Firing) =>
    Array.from(outcomesOf(jump.to), ([to, share]) => ({ ...jump, to, rate: jump.rate * share }));
  for (const [state, row] of jumps.entries()) {
    if (!draws.has(state) && row.some(({ to }) => draws.has(to))) jumps[state] = row.flatMap(onward);
  }
  for (const state of draws) jumps[state] = [];
}
