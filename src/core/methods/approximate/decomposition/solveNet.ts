import { SemiflowError, StateLimitError } from '../../../errors.ts';
import { requireModel } from '../../../net/compile.ts';
import type { Net } from '../../../net/schema.ts';
import type { Chain } from '../../../states/chain.ts';
import { observeFirings } from '../../../states/observe.ts';
import { deadStates, longRunOf } from '../../exact/ctmc/longRun.ts';
import type { Context, Question } from '../../method.ts';
import { chainOf } from '../../stateSpace.ts';

/** A subsystem or the skeleton, in the long run. */
export interface Solved {
  chain: Chain;
  distribution: Float64Array;
  /** Tokens per unit of time through the cut's first place, which is the first of each derived net. */
  throughput: number;
}

export async function solveNet(net: Net, question: Question, context: Context): Promise<Solved> {
  const chain = await chainOf(requireModel(net), question, context).catch((error: unknown) => {
    if (!(error instanceof StateLimitError)) throw error;
    throw new StateLimitError(`Even cut, the net is too large. ${error.message.replace('The net', 'One subsystem')}`);
  });
  const { solver, longRun } = await longRunOf(chain, context.task);
  if (solver.terminal.length > 1 || deadStates(chain, solver).length) {
    const fate = deadStates(chain, solver).length ? 'can come to a halt' : 'can end in several ways';
    throw new SemiflowError('not-applicable', `The net ${fate}, and a decomposition needs one that is live.`);
  }
  const { outflow } = await observeFirings(chain, longRun.distribution, context.task);
  return { chain, distribution: longRun.distribution, throughput: outflow[0] };
}
