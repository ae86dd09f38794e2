import { expose } from 'comlink';
import type { Context, Question } from '../../core/methods/method.ts';
import type { Solution } from '../../core/methods/solution.ts';
import { solve } from '../../core/methods/solve.ts';
import { compileNet, problemsError } from '../../core/net/compile.ts';
import type { Net } from '../../core/net/schema.ts';
import { serve } from './serve.ts';

const endpoints = {
  async solve({ net, question }: { net: Net; question: Question }, context: Context): Promise<Solution> {
    const { model, problems } = compileNet(net);
    if (!model) throw problemsError(problems);
    return solve(model, question, context);
  },
};

export type ChainEndpoints = typeof endpoints;

expose(serve(endpoints));
