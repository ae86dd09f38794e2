import type { Context } from '../../../core/methods/method.ts';
import type { ResultRef, Solution } from '../../../core/methods/solution.ts';
import type { Asked } from '../../../core/methods/solve.ts';
import { compileNet, problemsError } from '../../../core/net/compile.ts';
import type { Model } from '../../../core/net/model.ts';
import type { Net } from '../../../core/net/schema.ts';
import { BRISK_FIRINGS, solveBriskly } from '../../../core/studies/brisk.ts';
import type { Point, Stretch } from '../../../core/studies/sweep/sweep.ts';

export interface Study {
  net: Net;
  question: Asked;
}

/** A faulty measure is only left out. */
export function modelOf(net: Net): Model {
  const { model, problems } = compileNet(net);
  if (!model) throw problemsError(problems);
  return model;
}

/** The page keeps thousands of points, and needs only their estimates. */
function estimatesOf({ explanation: _explanation, ...solution }: Solution): Solution {
  const places = [...solution.places].map(([name, place]) => [name, { ...place, distribution: undefined }] as const);
  return { ...solution, places: new Map(places) };
}

/** A simulated curve is read by eye, and so need not be as precise as a number. */
const forCurves = (question: Asked): Asked => ({ ...question, precision: question.precision ?? 0.03 });

/** A simulation would go on until the other measures were precise too. */
const aboutOne = (net: Net, { kind, name }: ResultRef): Net => ({
  ...net,
  measures: net.measures.filter((measure) => kind === 'measure' && measure.name === name),
});

export const studyEndpoints = {
  points: async (stretch: Stretch, context: Context): Promise<Point[]> =>
    (await solveBriskly(stretch, context)).map((point) => ({
      ...point,
      solution: point.solution && estimatesOf(point.solution),
    })),
  settlingTime: async ({ net, question, results }: Study & { results: ResultRef[] }, context: Context) =>
    (await import('../../../core/studies/overTime/horizon.ts')).settlingTime(
      modelOf(net),
      results,
      { ...forCurves(question), maxFirings: BRISK_FIRINGS },
      context,
    ),
  overTime: async ({ net, question, times }: Study & { times: number[] }, context: Context) =>
    (await import('../../../core/studies/overTime/overTime.ts')).overTime(
      modelOf(net),
      times,
      forCurves(question),
      context,
    ),
  sensitivity: async ({ net, question, result }: Study & { result: ResultRef }, context: Context) =>
    (await import('../../../core/studies/sensitivity/sensitivity.ts')).sensitivity(
      modelOf(aboutOne(net, result)),
      result,
      question,
      context,
    ),
};
