import { expose } from 'comlink';
import type { Context } from '../../../core/methods/method.ts';
import type { ResultRef } from '../../../core/methods/solution.ts';
import { requireModel } from '../../../core/net/compile.ts';
import type { Net } from '../../../core/net/schema.ts';
import { formulaOf } from '../../../core/studies/formula/formula.ts';
import { formulaTex, inRatio, valueAt } from '../../../core/studies/formula/formulaText.ts';
import { serve } from '../../workers/serve.ts';

const endpoints = {
  async formula({ net, result }: { net: Net; result: ResultRef }, { task }: Context) {
    // A fault in another measure is no obstacle.
    const model = requireModel({
      ...net,
      measures: net.measures.filter(({ name }) => result.kind === 'measure' && name === result.name),
    });
    const formula = await formulaOf(model, result, task);
    const { held, parameters } = formula;
    return {
      held,
      parameters,
      plain: formulaTex(formula),
      inRatio: inRatio(formula),
      value: valueAt(formula, model.parameters),
    };
  },
};

export type FormulaEndpoints = typeof endpoints;

expose(serve(endpoints));
