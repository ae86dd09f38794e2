import { SemiflowError } from '../errors.ts';
import type { Model } from '../net/model.ts';
import { methods } from './list.ts';
import type { Context, Method, Objection, Question } from './method.ts';
import type { Solution } from './solution.ts';

const UNTIMED: Objection = {
  message: 'The net is untimed, so it has no performance numbers. Give it delays, and remove "untimed" from its file.',
  nodes: [],
};

/** A method's own objections, after the one that holds for all methods. */
export async function objectionsTo(method: Method, model: Model, question: Question, context: Context) {
  return model.net.untimed ? [UNTIMED] : method.objections(model, question, context);
}

export async function solve(
  model: Model,
  question: Question & { method?: string },
  context: Context,
): Promise<Solution> {
  const method = question.method === undefined ? methods[0] : methodById(question.method);
  const objections = await objectionsTo(method, model, question, context);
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
