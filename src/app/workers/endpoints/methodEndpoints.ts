import type { Failure } from '../../../core/errors.ts';
import { methods } from '../../../core/methods/list.ts';
import type { Context, Method } from '../../../core/methods/method.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import { methodById, objectionsTo } from '../../../core/methods/solve.ts';
import type { Objection } from '../../../core/net/objection.ts';
import { modelOf, type Study } from './studyEndpoints.ts';

export type MethodEntry = Omit<Method, 'load'>;

/** One of a solution, the reasons why the method does not apply, and what stopped it. */
export interface Attempt {
  solution?: Solution;
  objections?: Objection[];
  failure?: Failure;
  milliseconds?: number;
}

interface AttemptRequest extends Study {
  id: string;
  /** The job cancels itself after so many milliseconds, not counting those for fetching the method. */
  patience?: number;
}

export const methodEndpoints = {
  /** A worker lists the methods, since their code would bring the whole engine into the page. */
  methods: async (): Promise<MethodEntry[]> => methods.map(({ load: _load, ...entry }) => entry),

  async attempt({ id, net, question, patience }: AttemptRequest, context: Context): Promise<Attempt> {
    const method = methodById(id);
    const analysis = await method.load();
    const model = modelOf(net);
    const began = performance.now();
    const timer = patience && setTimeout(() => context.task.cancel(), patience);
    try {
      const objections = await objectionsTo(method, model, question, context);
      if (objections.length) return { objections };
      const solution = { ...(await analysis.run(model, question, context)), title: method.title };
      return { solution, milliseconds: performance.now() - began };
    } finally {
      clearTimeout(timer);
    }
  },

  groundwork: async ({ net }: Pick<Study, 'net'>, context: Context) =>
    (await import('../../../core/methods/bounds/groundworkTable.ts')).groundworkTable(modelOf(net), context),
};
