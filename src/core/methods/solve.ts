import { SemiflowError } from '../errors.ts';
import type { Model } from '../net/model.ts';
import { methods } from './list.ts';
import type { Context, Method, Question } from './method.ts';
import type { Solution } from './solution.ts';

export async function solve(
  model: Model,
  question: Question & { method?: string },
  context: Context,
): Promise<Solution> {
  const method = question.method === undefined ? methods[0] : methodById(question.method);
  const objections = await method.objections(model, question, context);
  if (objections.length) {
    const reasons = objections.map((objection) => objection.message).join(' ');
    const nodes = new Set(objections.flatMap((objection) => objection.nodes));
    throw new SemiflowError('not-applicable', `${method.title} does not apply. ${reasons}`, [...nodes]);
  }
  return method.run(model, question, context);
}

export function methodById(id: string): Method {
  const method = methods.find((candidate) => candidate.id === id);
  if (method) return method;
  const known = methods.map((candidate) => candidate.id).join(', ');
  throw new SemiflowError('not-applicable', `There is no method "${id}". The methods are: ${known}.`);
}
