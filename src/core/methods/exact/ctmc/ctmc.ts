import type { Model } from '../../../net/model.ts';
import { measureOf } from '../../measures.ts';
import type { Analysis, Objection } from '../../method.ts';
import { chainOf } from '../../stateSpace.ts';
import { adjointDerivatives } from './adjoint.ts';
import { solveOverTime } from './overTime.ts';
import { solveLongRun } from './steadyState.ts';

/** The continuous-time Markov chain of a generalised stochastic Petri net (Haddad and Moreaux, sections 2.4 and 3.1). */
export const ctmc: Analysis = {
  async objections(model) {
    const objections = delayObjections(model);
    if (model.net.firing === 'three-phase') objections.push({ message: 'The net fires in three phases.', nodes: [] });
    return objections;
  },

  async run(model, question, context) {
    const chain = await chainOf(model, question, context);
    if (question.time === undefined) return solveLongRun(chain, context);
    return (await solveOverTime(chain, [question.time], context.task))[0];
  },

  async overTime(model, times, question, context) {
    return solveOverTime(await chainOf(model, question, context), times, context.task);
  },

  async derivatives(model, result, question, context) {
    const measure = measureOf(model, result);
    if (!measure || question.time !== undefined) return undefined;
    return adjointDerivatives(await chainOf(model, question, context), measure, context.task);
  },
};

function delayObjections({ transitions }: Model): Objection[] {
  return transitions.flatMap(({ name, delay, memory }) => {
    if (delay.type === 'immediate') return [];
    if (delay.type !== 'exponential') {
      const message = `The delay of ${name} is ${delay.type}, and a Markov chain needs exponential or immediate ones.`;
      return [{ message, nodes: [name] }];
    }
    const message = `${name} repeats the delay that it drew when it is interrupted, which a Markov chain cannot remember.`;
    return memory === 'repeat' ? [{ message, nodes: [name] }] : [];
  });
}
