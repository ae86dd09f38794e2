import type { Model } from '../../net/model.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import { type StateView, solvedView } from '../../states/views/stateView.ts';
import type { Context, Question } from '../method.ts';
import { limitsOf, type RatedGraph, ratedGraphOf } from '../stateSpace.ts';
import { longRunOf } from './ctmc/longRun.ts';
import { fixedTransitions } from './dspn/fixedClocks.ts';
import { regenerativeOf } from './dspn/regenerative.ts';
import { withoutZeroDelays } from './dspn/zeroDelays.ts';

/** The states that `ctmc` or `dspn` has solved, with their numbers. After that method's run it costs little. */
export async function solvedStatesOf(model: Model, question: Question, context: Context): Promise<StateView> {
  const { task } = context;
  const rated = await ratedGraphOf(withoutZeroDelays(atomicModelOf(model)), question, context);
  const { rule, builder, rating, stagesIn } = rated;
  if (fixedTransitions(rule).length) return { ...(await regenerativeView(rated, question, context)), stagesIn };
  const chain = await builder.build(rule, task, rating);
  const { longRun } = await longRunOf(chain, task);
  return { ...(await solvedView(chain, longRun.distribution, task)), stagesIn };
}

/** Adds up the layers of each state. Its sojourn time is its probability over the rate at which it is left. */
async function regenerativeView(rated: RatedGraph, question: Question, { task }: Context): Promise<StateView> {
  const { graph: layered, chain } = await regenerativeOf(rated, limitsOf(question), task);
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
  return { model: rated.rule.model, graph: states, probability, sojourn };
}
