import { atomicModelOf } from '../../../states/threePhase/atomicModel.ts';
import { measureOf } from '../../measures.ts';
import type { Analysis } from '../../method.ts';
import { delayObjections, MARKOVIAN_DELAYS, repeatObjections } from '../../objections.ts';
import { chainOf, ratedGraphOf } from '../../stateSpace.ts';
import { adjointDerivatives } from './adjoint.ts';
import { longRunOf } from './longRun.ts';
import { solveOverTime } from './overTime.ts';
import { type StateRow, stateRows } from './stateTable.ts';
import { solveLongRun } from './steadyState.ts';

declare module '../../solution.ts' {
  interface Explanations {
    /** Where a state is more than a marking: the first rows of the chain, which in a small net are all. */
    stateTable: StateRow[];
  }
}

const MOST_ROWS = 200;

/**
 * The continuous-time Markov chain of a generalised stochastic Petri net (Haddad and Moreaux, sections 2.4 and 3.3),
 * with phase-type delays (section 3.5) and three-phase firing (Zuberek, section 3).
 */
export const ctmc: Analysis = {
  async objections(model, question, context) {
    const needs = 'a Markov chain needs immediate, exponential or phase-type ones';
    const objections = delayObjections(model, MARKOVIAN_DELAYS, needs);
    return objections.length ? objections : repeatObjections(model, question, context);
  },

  async run(model, question, context) {
    const { task } = context;
    const rated = await ratedGraphOf(model, question, context);
    const chain = await rated.builder.build(rated.rule, task, rated.rating);
    if (question.time !== undefined) return (await solveOverTime(chain, [question.time], task))[0];
    const solution = await solveLongRun(chain, context);
    if (!rated.stagesIn && !chain.rule.model.threePhase) return solution;
    const { distribution } = (await longRunOf(chain, task)).longRun;
    const stateTable = stateRows(rated, chain, distribution, 0, MOST_ROWS);
    return { ...solution, explanation: { ...solution.explanation, stateTable } };
  },

  async overTime(model, times, question, context) {
    return solveOverTime(await chainOf(model, question, context), times, context.task);
  },

  async derivatives(model, result, question, context) {
    const measure = measureOf(atomicModelOf(model), result);
    if (!measure || question.time !== undefined) return undefined;
    const { rule, builder, rating, stagesIn } = await ratedGraphOf(model, question, context);
    // Only exponential rates and weights know their slopes.
    if (stagesIn) return undefined;
    return adjointDerivatives(await builder.build(rule, context.task, rating), measure, context.task);
  },
};
