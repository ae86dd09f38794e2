import { SemiflowError } from '../../../errors.ts';
import type { Model } from '../../../net/model.ts';
import type { Objection } from '../../../net/objection.ts';
import type { Analysis, Context, Question } from '../../method.ts';
import { timeObjections } from '../../objections.ts';
import type { Solution } from '../../solution.ts';
import { Slot } from '../../workspace.ts';

type Examine<Found> = (model: Model, question: Question, context: Context) => Promise<Objection[] | Found>;

/** A long-run method whose test of applicability finds the very structure that it then solves. */
export function examined<Found extends object>(
  examine: Examine<Found>,
  solve: (found: Found, model: Model, question: Question, context: Context) => Promise<Solution>,
): Analysis {
  const slot = new Slot<WeakMap<Model, Objection[] | Found>>();
  const find: Examine<Found> = async (model, question, context) => {
    const known = context.workspace.keep(slot, `${question.maxStates} ${question.maxMemory}`, () => new WeakMap());
    const found = known.get(model) ?? (await examine(model, question, context));
    known.set(model, found);
    return found;
  };
  return {
    async objections(model, question, context) {
      const timed = timeObjections(question);
      // A fault of the net itself is for the run to report.
      const found = await find(model, question, context).catch((error) => {
        if (!(error instanceof SemiflowError)) throw error;
      });
      return Array.isArray(found) ? [...timed, ...found] : timed;
    },
    async run(model, question, context) {
      const found = await find(model, question, context);
      if (!Array.isArray(found)) return solve(found, model, question, context);
      throw new SemiflowError('not-applicable', found.map(({ message }) => message).join(' '));
    },
  };
}
