import type { Evaluator } from '../../net/expressions/evaluate.ts';
import type { Model } from '../../net/model.ts';
import type { Chain } from '../../states/chain.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import { type StateView, solvedView } from '../../states/views/stateView.ts';
import type { Task } from '../../task.ts';
import type { Context, Question } from '../method.ts';
import { limitsOf, type RatedGraph, ratedGraphOf } from '../stateSpace.ts';
import { longRunOf } from './ctmc/longRun.ts';
import { type Passage, passageOf } from './ctmc/passage.ts';
import { fixedTransitions } from './dspn/fixedClocks.ts';
import { passageThrough, regenerativeOf } from './dspn/regenerative.ts';
import { withoutZeroDelays } from './dspn/zeroDelays.ts';

type FindsPassage = (condition: Evaluator, task: Task) => Promise<Passage>;

export interface SolvedStates extends StateView {
  probability: Float64Array;
  /** What was really solved. With fixed delays, this chain has several layers of each state of the view. */
  solved: { chain: Chain; distribution: Float64Array; findPassage: FindsPassage };
}

/** The states that `ctmc` or `dspn` has solved, with their numbers. After that method's run it costs little. */
export async function solvedStatesOf(model: Model, question: Question, context: Context): Promise<SolvedStates> {
  const { task } = context;
  const rated = await ratedGraphOf(withoutZeroDelays(atomicModelOf(model)), question, context);
  const { rule, builder, rating, stagesIn } = rated;
  if (fixedTransitions(rule).length) return { ...(await regenerativeView(rated, question, context)), stagesIn };
  const chain = await builder.build(rule, task, rating);
  const { distribution } = (await longRunOf(chain, task)).longRun;
  const { probability = distribution, ...view } = await solvedView(chain, distribution, task);
  const findPassage: FindsPassage = (condition, asking) => passageOf(chain, condition, asking);
  return { ...view, probability, stagesIn, solved: { chain, distribution, findPassage } };
}

/** Adds up the layers of each state. Its sojourn time is its probability over the rate at which it is left. */
async function regenerativeView(rated: RatedGraph, question: Question, { task }: Context): Promise<SolvedStates> {
  const limits = limitsOf(question);
  const process = await regenerativeOf(rated, limits, task);
  const { graph: layered, chain } = process;
  const { distribution } = (await longRunOf(chain, task)).longRun;
  const { states } = rated.builder;
  const { size, start, target, label } = chain.graph;
  const stateOf = (at: number) => layered.markings.origin[chain.tangible ? chain.tangible[at] : at];
  const probability = new Float64Array(states.size);
  const leaving = new Float64Array(states.size);
  await task.inChunks(size, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = stateOf(at);
      probability[state] += distribution[at];
      for (let edge = start[at]; edge < start[at + 1]; edge++) {
        if (stateOf(target[edge]) !== state) leaving[state] += distribution[at] * chain.rates[label[edge]];
      }
    }
  });
  const sojourn = probability.map((share, state) => (states.vanishing[state] ? 0 : share / leaving[state]));
  const findPassage: FindsPassage = (condition, asking) => passageThrough(rated, process, condition, limits, asking);
  return { model: rated.rule.model, graph: states, probability, sojourn, solved: { chain, distribution, findPassage } };
}
