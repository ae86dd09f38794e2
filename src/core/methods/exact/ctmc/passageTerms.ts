import { SemiflowError } from '../../../errors.ts';
import type { Evaluator } from '../../../net/expressions/evaluate.ts';
import type { Term } from '../../../net/model.ts';
import type { Chain } from '../../../states/chain.ts';
import type { Task } from '../../../task.ts';
import type { TermValue } from '../../measures.ts';
import type { Solution } from '../../solution.ts';
import { type Passage, passageCurve, passageOf } from './passage.ts';

export type FindsPassage = (condition: Evaluator) => Promise<Passage>;

/** A passage that is out of numerical reach should not cost the user the other results. */
export async function unlessOutOfReach<Value>(work: () => Promise<Value>): Promise<Value | { reason: string }> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof SemiflowError) || error.code === 'invalid-net') throw error;
    return { reason: error.message };
  }
}

/** Solves every `F{}` and `T{}` of the net's measures: in the long run, or at each of the times. */
export async function passageTerms(
  chain: Chain,
  task: Task,
  times?: number[],
  findPassage: FindsPassage = (condition) => passageOf(chain, condition, task),
) {
  const values = new Map<Term, TermValue | number[]>();
  for (const term of chain.rule.model.measures.flatMap((measure) => measure.terms)) {
    if (term.letter !== 'F' && term.letter !== 'T') continue;
    const solveTerm = async () => {
      const passage = await findPassage(term.operand.at);
      if (term.letter === 'T') return passage.meanTime;
      return times ? passageCurve(passage, times, task) : passage.probability;
    };
    values.set(term, await unlessOutOfReach(solveTerm));
  }
  return (term: Term, at = 0): TermValue => {
    const value = values.get(term) ?? NaN;
    return Array.isArray(value) ? value[at] : value;
  };
}

export async function timeToDeadlock(chain: Chain, task: Task): Promise<Solution['timeToDeadlock']> {
  const passage = await unlessOutOfReach(() => passageOf(chain, (_, dead) => Number(dead), task));
  return 'reason' in passage ? undefined : { mean: passage.meanTime, probability: passage.probability };
}
