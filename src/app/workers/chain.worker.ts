import { expose } from 'comlink';
import type { Context } from '../../core/methods/method.ts';
import { solve } from '../../core/methods/solve.ts';
import type { Inquiry } from './answerInquiry.ts';
import { farm, farmEndpoints } from './farm.ts';
import { methodEndpoints } from './methodEndpoints.ts';
import { serve } from './serve.ts';
import { modelOf, type Study, studyEndpoints } from './studyEndpoints.ts';

const endpoints = {
  solve: ({ net, question }: Study, context: Context) => solve(modelOf(net), question, { ...context, farm }),
  inquire: async (inquiry: Inquiry, context: Context) => (await import('./answerInquiry.ts')).answer(inquiry, context),
  ...studyEndpoints,
  ...methodEndpoints,
  ...farmEndpoints,
};

export type ChainEndpoints = typeof endpoints;

expose(serve(endpoints));
