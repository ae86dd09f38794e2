import type { Model } from '../../../net/model.ts';
import { FiringRule } from '../../../states/firingRule.ts';
import { atomicModelOf } from '../../../states/threePhase/atomicModel.ts';
import type { Analysis } from '../../method.ts';
import { delayObjections, MARKOVIAN_DELAYS, repeatObjections, timeObjections } from '../../objections.ts';
import { limitsOf, ratedGraphOf, searchMarkings } from '../../stateSpace.ts';
import { longRunOf } from '../ctmc/longRun.ts';
import { solveLongRun } from '../ctmc/steadyState.ts';
import { type DspnExplanation, explain } from './explanation.ts';
import { fixedTransitions } from './fixedClocks.ts';
import { overlapObjections } from './overlap.ts';
import { passageThrough, regenerativeOf } from './regenerative.ts';
import { withoutZeroDelays } from './zeroDelays.ts';

declare module '../../solution.ts' {
  interface Explanations {
    dspn: DspnExplanation;
  }
}

const solvable = (model: Model) => withoutZeroDelays(atomicModelOf(model));

/**
 * The long run of a net in which at most one fixed delay runs at a time, as a Markov regenerative process (Haddad and
 * Moreaux, sections 2.6 and 3.4). The other delays may be of phase type.
 */
export const dspn: Analysis = {
  async objections(model, question, context) {
    const needs = 'this method needs immediate, exponential, phase-type or deterministic ones';
    const objections = delayObjections(model, [...MARKOVIAN_DELAYS, 'deterministic'], needs);
    objections.push(...timeObjections(question));
    if (objections.length) return objections;
    const rule = new FiringRule(solvable(model));
    const overlaps = fixedTransitions(rule).length
      ? await searchMarkings(rule, question, context, (graph) => overlapObjections(graph, rule, context.task))
      : [];
    return overlaps.length ? overlaps : repeatObjections(rule.model, question, context);
  },

  async run(model, question, context) {
    const { task } = context;
    const rated = await ratedGraphOf(solvable(model), question, context);
    const heading = { method: 'dspn', kind: 'exact', states: rated.builder.states.tangibleCount } as const;
    if (!fixedTransitions(rated.rule).length) {
      return solveLongRun(await rated.builder.build(rated.rule, task, rated.rating), context, heading);
    }
    const limits = limitsOf(question);
    const process = await regenerativeOf(rated, limits, task);
    const solution = await solveLongRun(process.chain, context, heading, (condition) =>
      passageThrough(rated, process, condition, limits, task),
    );
    const { distribution } = (await longRunOf(process.chain, task)).longRun;
    return { ...solution, explanation: { dspn: await explain(rated, process, distribution, task) } };
  },
};
