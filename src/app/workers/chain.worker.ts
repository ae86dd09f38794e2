import { expose } from 'comlink';
import type { Context } from '../../core/methods/method.ts';
import { solve } from '../../core/methods/solve.ts';
import { serve } from './connection/serve.ts';
import type { Inquiry } from './endpoints/answerInquiry.ts';
import { farm, farmEndpoints } from './endpoints/farm.ts';
import { methodEndpoints } from './endpoints/methodEndpoints.ts';
import { modelOf, type Study, studyEndpoints } from './endpoints/studyEndpoints.ts';

const endpoints = {
  solve: ({ net, question }: Study, context: Context) => solve(modelOf(net), question, { ...context, farm }),
  inquire: async (inquiry: Inquiry, context: Context) =>
    (await import('./endpoints/answerInquiry.ts')).answer(inquiry, context),
  ...studyEndpoints,
  ...methodEndpoints,
  ...farmEndpoints,
};

export type ChainEndpoints = typeof endpoints;

expose(serve(endpoints));
