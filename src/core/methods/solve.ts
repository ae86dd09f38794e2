import { SemiflowError } from '../errors.ts';
import type { Model } from '../net/model.ts';
import type { Objection } from '../net/objection.ts';
import { chooseAmong } from './choice.ts';
import { methods } from './list.ts';
import type { Context, Method, Question } from './method.ts';
import type { Kind, Solution } from './solution.ts';

const UNTIMED: Objection = {
  message: 'The net is untimed, so it has no performance numbers. Give it delays, and remove "untimed" from its file.',
  nodes: [],
};

/** A question, and which methods may answer it. */
export interface Asked extends Question {
  method?: string;
  /** The automatic choice tries this method before the others, say because it answered a net like this one. */
  first?: string;
  /** The automatic choice keeps to methods of this kind. */
  only?: Kind;
}

/** A method's own objections, after the one that holds for all methods. */
export async function objectionsTo(method: Method, model: Model, question: Question, context: Context) {
  return model.net.untimed ? [UNTIMED] : (await method.load()).objections(model, question, context);
}

/** With no method named, the best that gives an answer. */
export async function solve(model: Model, question: Asked, context: Context): Promise<Solution> {
  if (question.method !== undefined) return solveBy(methodById(question.method), model, question, context);
  const { publish } = context;
  const { first, only } = question;
  const candidates = methods
    .filter(({ kind }) => !only || kind === only)
    .sort((a, b) => Number(b.id === first) - Number(a.id === first));
  return chooseAmong(candidates, (method, explain) =>
    solveBy(method, model, question, { ...context, publish: publish && ((early) => publish(explain(early))) }),
  );
}

export async function solveBy(method: Method, model: Model, question: Question, context: Context): Promise<Solution> {
  const objections = await objectionsTo(method, model, question, context);
  if (objections.length) {
    const reasons = objections.map((objection) => objection.message).join(' ');
    const nodes = new Set(objections.flatMap((objection) => objection.nodes));
    throw new SemiflowError('not-applicable', `${method.title} does not apply. ${reasons}`, [...nodes]);
  }
  return { ...(await (await method.load()).run(model, question, context)), title: method.title };
}

export function methodById(id: string): Method {
  const method = methods.find((candidate) => candidate.id === id);
  if (method) return method;
  const known = methods.map((candidate) => candidate.id).join(', ');
  throw new SemiflowError('not-applicable', `There is no method "${id}". The methods are: ${known}.`);
}
