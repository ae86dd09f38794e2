import type { Term } from '../../../net/model.ts';
import { normalise } from '../../../numerics/arrays.ts';
import type { Chain } from '../../../states/chain.ts';
import type { TermValue } from '../../measures.ts';
import type { Context } from '../../method.ts';
import type { Solution } from '../../solution.ts';
import { deadStates, fateWarnings, longRunOf } from './longRun.ts';
import { type FindsPassage, passageTerms, timeToDeadlock } from './passageTerms.ts';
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

/** Other methods that come down to a chain give their own `heading`, and may find passages in their own way. */
export async function solveLongRun(
  chain: Chain,
  { task, publish }: Context,
  heading: Pick<Solution, 'method' | 'kind' | 'states'> = { method: 'ctmc', kind: 'exact', states: chain.graph.size },
  findPassage?: FindsPassage,
): Promise<Solution> {
  const solutionOf = async (distribution: Float64Array, passages: (term: Term) => TermValue): Promise<Solution> => ({
    ...heading,
    ...(await resultsOf(chain, distribution, passages, task)),
    warnings: [],
  });

  let nextShowing = Date.now() + SETTLING.afterMs;
  const show = async (iterate: Float64Array) => {
    const began = Date.now();
    if (began < nextShowing) return;
    publish?.(await solutionOf(normalise(iterate), () => ({ reason: 'it is still being solved' })));
    nextShowing = Date.now() + Math.max(SETTLING.afterMs, (Date.now() - began) / SETTLING.share);
  };
  const { solver, longRun } = await longRunOf(chain, task, publish && show);
  const solution = await solutionOf(longRun.distribution, await passageTerms(chain, task, undefined, findPassage));
  const { threePhase } = chain.rule.model;
  if (threePhase) await (await import('./turnaround.ts')).addTurnaroundTimes(threePhase.own, solution, task);
  return {
    ...solution,
    accuracy: longRun.accuracy,
    timeToDeadlock: deadStates(chain, solver).length ? await timeToDeadlock(chain, task) : undefined,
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
}
