import { expose } from 'comlink';
import { SemiflowError } from '../../core/errors.ts';
import type { Context, Question } from '../../core/methods/method.ts';
import type { Solution } from '../../core/methods/solution.ts';
import { compileNet, problemsError } from '../../core/net/compile.ts';
import type { Net } from '../../core/net/schema.ts';
import { serve } from './serve.ts';

const endpoints = {
  async solve({ net }: { net: Net; question: Question }, _context: Context): Promise<Solution> {
    const { model, problems } = compileNet(net);
    if (!model) throw problemsError(problems);
    throw new SemiflowError('not-applicable', 'No method applies.');
  },
};

export type ChainEndpoints = typeof endpoints;

expose(serve(endpoints));
