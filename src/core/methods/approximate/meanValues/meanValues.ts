import { SemiflowError } from '../../../errors.ts';
import type { Model } from '../../../net/model.ts';
import { ChainBuilder } from '../../../states/chain.ts';
import type { FiringRule } from '../../../states/firingRule.ts';
import { atomicModelOf } from '../../../states/threePhase/atomicModel.ts';
import type { Task } from '../../../task.ts';
import { counted, formatNumber, listNames } from '../../../text.ts';
import { longRunOf } from '../../exact/ctmc/longRun.ts';
import { solveLongRun } from '../../exact/ctmc/steadyState.ts';
import type { Analysis } from '../../method.ts';
import { repeatObjections, timeObjections } from '../../objections.ts';
import { limitsOf } from '../../stateSpace.ts';
import { ceilingsFelt, ceilingsOf, underCeilings } from './ceiling.ts';
import { explain, type MeanValuesExplanation } from './explanation.ts';
import { type Cut, ProbabilisticGraph } from './probabilisticGraph.ts';

declare module '../../solution.ts' {
  interface Explanations {
    meanValues: MeanValuesExplanation;
  }
}

const MOST_VERTICES = 100_000;
/** Each height is tried when the net is likelier than this to come near the one before. */
const CEILING = { heights: [16, 64, 256, 1024], probability: 1e-6 };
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
    if (question.time !== undefined) return timeObjections(question);
    return repeatObjections(model, question, context);
  },

  async run(model, question, context) {
    const { task } = context;
    const most = Math.min(MOST_VERTICES, limitsOf(question).maxStates);
    const { graph, chain, distribution, ceilings } = await solvedGraphOf(atomicModelOf(model), most, task);
    const heading = { method: 'mean-values', kind: 'approximation', states: chain.graph.size } as const;
    const growing = listNames([...ceilings.keys()]);
    const noPassage = () =>
      Promise.reject(new SemiflowError('limit', `The graph is cut off in ${growing}, which may hide a first passage.`));
    const solved = await solveLongRun(chain, context, heading, ceilings.size ? noPassage : undefined);
    const explanation = { ...(await explain(graph, chain, distribution, task)), ceilings };
    const warnings = [...solved.warnings, ...cutWarnings(explanation)];
    return { ...solved, accuracy: undefined, warnings, explanation: { meanValues: explanation } };
  },
};

async function solvedGraphOf(model: Model, most: number, task: Task) {
  let growing: string[] = [];
  for (const height of CEILING.heights) {
    const all = await ceilingsOf(model, height, task);
    const rule = underCeilings(model, all);
    const graph = await graphOf(rule, most, task);
    const { states, rating } = graph.asChain();
    const chain = await new ChainBuilder(states).build(rule, task, rating);
    const { solver, longRun } = await longRunOf(chain, task);
    const { distribution } = longRun;
    const { felt, probability } = await ceilingsFelt(all, chain, solver, distribution, task);
    const ceilings = new Map(felt.map(({ place, tokens }) => [model.places[place].name, tokens]));
    if (probability <= CEILING.probability) return { graph, chain, distribution, ceilings };
    growing = [...ceilings.keys()];
  }
  throw new SemiflowError(
    'unbounded',
    `${listNames(growing)} can grow without limit, and long queues there are too likely to be cut off. Set a capacity, or lower the load.`,
    growing,
  );
}

async function graphOf(rule: FiringRule, most: number, task: Task): Promise<ProbabilisticGraph> {
  for (const cut of CUTS) {
    const graph = new ProbabilisticGraph(rule, cut);
    if (await graph.explore(most, task)) return graph;
    // No cut helps where the markings themselves are too many.
    if (2 * graph.markings.size > most) break;
  }
  throw new SemiflowError(
    'limit',
    `The probabilistic state graph has more than ${counted(most, 'vertex', 'vertices')}. Try fewer tokens, or set capacities.`,
  );
}

function cutWarnings({ cutOff, cutBranches, cutShare, steps, ceilings }: MeanValuesExplanation): string[] {
  const warnings = [...ceilings].map(
    ([place, tokens]) =>
      `${place} can grow without limit. The graph was cut at ${counted(tokens, 'token')} there, which the net comes near with a probability below ${CEILING.probability}.`,
  );
  if (cutBranches > 0) {
    const grid = steps > 1 ? `1/${steps} of a delay` : 'a whole delay';
    warnings.push(
      `The graph was cut at a probability of ${cutOff}: on ${counted(cutBranches, 'branch', 'branches')}, with ${formatNumber(100 * cutShare, 3)} % of the firings, the ages of clocks are rounded to ${grid}.`,
    );
  }
  return warnings;
}
