import { expose } from 'comlink';
import type { Context } from '../../../core/methods/method.ts';
import { requireModel } from '../../../core/net/compile.ts';
import type { Net } from '../../../core/net/schema.ts';
import type { Topic } from '../../../core/studies/explain/topic.ts';
import { formulaOf } from '../../../core/studies/formula/formula.ts';
import { formulaTex, inRatio, valueAt } from '../../../core/studies/formula/formulaText.ts';
import { serve } from '../../workers/connection/serve.ts';

const endpoints = {
  async formula({ net, topic }: { net: Net; topic: Topic }, { task }: Context) {
    // A fault in another measure is no obstacle.
    const model = requireModel({
      ...net,
      measures: net.measures.filter(({ name }) => topic.kind === 'measure' && name === topic.name),
    });
    const formula = await formulaOf(model, topic, task);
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
