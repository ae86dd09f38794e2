import { SemiflowError } from '../../../errors.ts';
import { ChainBuilder } from '../../../states/chain.ts';
import { FiringRule } from '../../../states/firingRule.ts';
import { atomicModelOf } from '../../../states/threePhase/atomicModel.ts';
import type { Task } from '../../../task.ts';
import { counted, formatNumber } from '../../../text.ts';
import { longRunOf } from '../../exact/ctmc/longRun.ts';
import { repeatObjections } from '../../exact/ctmc/objections.ts';
import { solveLongRun } from '../../exact/ctmc/steadyState.ts';
import type { Analysis } from '../../method.ts';
import { limitsOf } from '../../stateSpace.ts';
import { explain, type MeanValuesExplanation } from './explanation.ts';
import { type Cut, ProbabilisticGraph } from './probabilisticGraph.ts';

declare module '../../solution.ts' {
  interface Explanations {
    meanValues: MeanValuesExplanation;
  }
}

const MOST_VERTICES = 100_000;
/** Each is tried when the one before leaves too many vertices. */
const CUTS: Cut[] = [
  { below: 1e-4, budget: 10_000, steps: 16 },
  { below: 1e-2, budget: 5000, steps: 4 },
  { below: 1, budget: Infinity, steps: 1 },
];

/**
 * Approximation by mean values (Haddad and Moreaux, section 4.3.2): the probabilistic state graph, solved as a
 * semi-Markov process. Each firing is taken to come after its mean time, which is exact unless a clock that is not
 * exponential outlasts a random time.
 */
export const meanValues: Analysis = {
  async objections(model, question, context) {
    if (question.time !== undefined) return [{ message: 'It gives only the long run.', nodes: [] }];
    return repeatObjections(model, question, context);
  },

  async run(model, question, context) {
    const { task } = context;
    const rule = new FiringRule(atomicModelOf(model));
    const graph = await graphOf(rule, Math.min(MOST_VERTICES, limitsOf(question).maxStates), task);
    const { states, rating } = graph.asChain();
    const chain = await new ChainBuilder(states).build(rule, task, rating);
    const heading = { method: 'mean-values', kind: 'approximation', states: states.tangibleCount } as const;
    const { accuracy: _, warnings, ...solution } = await solveLongRun(chain, context, heading);
    const explanation = await explain(graph, chain, (await longRunOf(chain, task)).longRun.distribution, task);
    return {
      ...solution,
      warnings: [...warnings, ...cutWarnings(explanation)],
      explanation: { meanValues: explanation },
    };
  },
};

async function graphOf(rule: FiringRule, most: number, task: Task): Promise<ProbabilisticGraph> {
  for (const cut of CUTS) {
    const graph = new ProbabilisticGraph(rule, cut);
    if (await graph.explore(most, task)) return graph;
    // No cut helps where the markings themselves are too many.
    if (2 * graph.markings.size > most) break;
  }
  throw new SemiflowError(
    'limit',
    `The probabilistic state graph has more than ${counted(most, 'vertex', 'vertices')}. Try fewer tokens, and give a capacity to any place that can grow without limit.`,
  );
}

function cutWarnings({ cutOff, cutBranches, cutShare, steps }: MeanValuesExplanation): string[] {
  if (cutBranches === 0) return [];
  const grid = steps > 1 ? `1/${steps} of a delay` : 'a whole delay';
  return [
    `The graph was cut at a probability of ${cutOff}: on ${counted(cutBranches, 'branch', 'branches')}, with ${formatNumber(100 * cutShare, 3)} % of the firings, the ages of clocks are rounded to ${grid}.`,
  ];
}
