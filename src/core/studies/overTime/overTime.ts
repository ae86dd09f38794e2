import { SemiflowError } from '../../errors.ts';
import type { Context, Question } from '../../methods/method.ts';
import type { Solution } from '../../methods/solution.ts';
import { methodById, solve } from '../../methods/solve.ts';
import type { Model } from '../../net/model.ts';
import { formatCount } from '../../text.ts';

const MAX_TIMES = 10_000;

/** The results at each of the rising times, in one pass where the method can. */
export async function overTime(
  model: Model,
  times: number[],
  question: Question & { method?: string },
  context: Context,
): Promise<Solution[]> {
  if (!times.length || !times.every((time, at) => Number.isFinite(time) && time >= (times[at - 1] ?? 0))) {
    throw new SemiflowError('invalid-net', 'Times must be finite, start at 0 or later, and rise.');
  }
  if (times.length > MAX_TIMES) {
    throw new SemiflowError(
      'limit',
      `${formatCount(times.length)} time points are too many; the most is ${formatCount(MAX_TIMES)}.`,
    );
  }
  // Time 0 costs next to nothing, and shows which method answers.
  const method = methodById((await solve(model, { ...question, time: 0 }, { ...context, publish: undefined })).method);
  const analysis = await method.load();
  if (analysis.overTime) return analysis.overTime(model, times, question, context);
  const solutions: Solution[] = [];
  for (const time of times) solutions.push(await analysis.run(model, { ...question, time }, context));
  return solutions;
}
