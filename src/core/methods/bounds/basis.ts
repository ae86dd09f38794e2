// What the five methods of Campos share. Each bounds the mean time of one cycle, from which all results follow.
import { SemiflowError } from '../../errors.ts';
import type { Model } from '../../net/model.ts';
import { isTimed } from '../../net/model.ts';
import { type Objection, objectionBy } from '../../net/objection.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import { type Groundwork, layGroundwork } from '../../structure/groundwork/groundwork.ts';
import type { Task } from '../../task.ts';
import type { Analysis, Context } from '../method.ts';
import { timeObjections } from '../objections.ts';
import type { Explanations } from '../solution.ts';
import { Slot } from '../workspace.ts';
import { resultsWithin } from './results.ts';
import { slowestSemiflow, type TimedSemiflow, workByPlace } from './slowestSemiflow.ts';

declare module '../solution.ts' {
  interface Explanations {
    /** Of a bound that goes by cycles, the transition whose one firing is a cycle. */
    cycleOf: string;
  }
}

export interface Basis extends Groundwork {
  /** Atomic. A three-phase net's own nodes come first in it. */
  model: Model;
  /** The optimum of LPP2 (theorem 4.1). */
  bottleneck: TimedSemiflow;
  /** Theorem 4.2. Infinity outside live free-choice nets. */
  longestCycle: number;
}

/** What a method finds. It need not beat the basis, whose bounds are kept where they are tighter. */
interface Findings {
  shortestCycle?: number;
  longestCycle?: number;
  explanation: Partial<Explanations>;
  warnings?: string[];
}

interface Kept {
  groundwork?: Awaited<ReturnType<typeof layGroundwork>>;
  bottleneck?: TimedSemiflow;
}

const KEPT = new Slot<Kept>();
const keptFor = (model: Model, { workspace }: Context) =>
  workspace.keep(KEPT, JSON.stringify(model.net), (): Kept => ({}));

export async function groundworkOf(model: Model, context: Context) {
  const kept = keptFor(model, context);
  kept.groundwork ??= await layGroundwork(atomicModelOf(model), context.task);
  return kept.groundwork;
}

async function basisOf(model: Model, context: Context): Promise<Basis> {
  const groundwork = await groundworkOf(model, context);
  if ('obstacles' in groundwork) throw new SemiflowError('not-applicable', groundwork.obstacles[0].message);
  const { net, demands, livenessBounds, notFreeChoice } = groundwork;
  const kept = keptFor(model, context);
  kept.bottleneck ??= await slowestSemiflow(net, demands, context.task);
  const inSequence = demands.reduce((sum, demand, t) => sum + demand / livenessBounds[t], 0);
  const longestCycle = notFreeChoice.length ? Infinity : inSequence;
  return { ...groundwork, model: atomicModelOf(model), bottleneck: kept.bottleneck, longestCycle };
}

/** Ranges are widened by this share, so that rounding cannot push a bound that is attained past the true value. */
const ROUNDING = 1e-13;

interface CycleMethod {
  id: string;
  /** It holds for exponential and immediate transitions only. */
  isMarkovian?: boolean;
  /** What it needs of the structure beyond the groundwork. */
  objections?(groundwork: Groundwork): Objection[];
  find(basis: Basis, task: Task): Promise<Findings>;
}

export function cycleAnalysis({ id, isMarkovian, objections, find }: CycleMethod): Analysis {
  return {
    async objections(model, question, context) {
      const groundwork = await groundworkOf(model, context);
      const others = model.transitions.filter((t) => isMarkovian && isTimed(t) && t.delay.type !== 'exponential');
      return [
        ...timeObjections(question),
        ...objectionBy(
          'It needs exponential delays, unlike',
          others.map(({ name }) => name),
        ),
        ...('obstacles' in groundwork ? groundwork.obstacles : (objections?.(groundwork) ?? [])),
      ];
    },

    async run(model, _question, context) {
      const basis = await basisOf(model, context);
      const { explanation, warnings = [], ...found } = await find(basis, context.task);
      const fastest = (1 + ROUNDING) / Math.max(basis.bottleneck.cycleTime, found.shortestCycle ?? 0);
      const slowest = (1 - ROUNDING) / Math.min(basis.longestCycle, found.longestCycle ?? Infinity);
      const work = workByPlace(basis.net, basis.demands);
      const results = await resultsWithin(model, {
        throughputs: basis.visits.map((visits) => ({ lower: visits * slowest, upper: visits * fastest })),
        // By Little's law a place holds at least the tokens that are in service.
        tokens: basis.tokenBounds.map((upper, p) => ({ lower: work[p] * slowest, upper })),
      });
      return { method: id, ...results, warnings, explanation: { ...explanation, cycleOf: basis.net.transitions[0] } };
    },
  };
}
