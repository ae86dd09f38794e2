import type { Model } from '../../../net/model.ts';
import { normalise } from '../../../numerics/arrays.ts';
import type { Method, Objection } from '../../method.ts';
import type { Solution } from '../../solution.ts';
import { chainOf } from '../../stateSpace.ts';
import { fateWarnings, longRunOf } from './longRun.ts';
import { resultsOf } from './results.ts';

declare module '../../solution.ts' {
  interface Explanations {
    ctmc: {
      vanishingMarkings: number;
      edges: number;
      terminalClasses: number;
      solver: 'elimination' | 'iteration';
      sweeps: number;
    };
  }
}

/** Early iterates are shown after this long, and reading them may take at most this share of the time. */
const SETTLING = { afterMs: 120, share: 0.1 };

/** The continuous-time Markov chain of a generalised stochastic Petri net (Haddad and Moreaux, sections 2.4 and 3.1). */
export const ctmc: Method = {
  id: 'ctmc',
  kind: 'exact',
  title: 'Markov chain',
  summary: 'Lists every reachable marking and solves the balance equations of their Markov chain.',

  async objections(model, question) {
    const objections = delayObjections(model);
    if (model.net.firing === 'three-phase') objections.push({ message: 'The net fires in three phases.', nodes: [] });
    if (question.time !== undefined) objections.push({ message: 'It gives only the long run.', nodes: [] });
    return objections;
  },

  async run(model, question, context) {
    const { task, publish } = context;
    const chain = await chainOf(model, question, context);
    const solutionOf = async (distribution: Float64Array): Promise<Solution> => ({
      method: 'ctmc',
      kind: 'exact',
      states: chain.graph.size,
      ...(await resultsOf(chain, distribution, ({ letter }) => ({ reason: `${letter}{…} is not computed` }), task)),
      warnings: [],
    });

    let nextShowing = Date.now() + SETTLING.afterMs;
    const show = async (iterate: Float64Array) => {
      const began = Date.now();
      if (began < nextShowing) return;
      publish?.(await solutionOf(normalise(iterate.slice())));
      nextShowing = Date.now() + Math.max(SETTLING.afterMs, (Date.now() - began) / SETTLING.share);
    };
    const { solver, longRun } = await longRunOf(chain, task, publish && show);
    return {
      ...(await solutionOf(longRun.distribution)),
      accuracy: longRun.accuracy,
      warnings: fateWarnings(chain, solver),
      explanation: {
        ctmc: {
          vanishingMarkings: chain.states.size - chain.graph.size,
          edges: chain.states.target.length,
          terminalClasses: solver.terminal.length,
          solver: longRun.solver,
          sweeps: longRun.sweeps,
        },
      },
    };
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
