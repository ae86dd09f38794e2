import type { Context, Question } from '../methods/method.ts';
import { limitsOf, stateSpaceOf } from '../methods/stateSpace.ts';
import type { Model } from '../net/model.ts';
import { judge } from '../states/behaviour/judge.ts';
import { type Survey, survey } from '../states/behaviour/survey.ts';
import type { Behaviour } from '../states/behaviour/verdicts.ts';
import type { Explorer } from '../states/explorer.ts';
import { FiringRule } from '../states/firingRule.ts';

/** These live as long as the state graph that the chain shares. */
const surveys = new WeakMap<Explorer, { maxStates: number; survey: Survey }>();
const verdicts = new WeakMap<Survey, { names: string; behaviour: Behaviour }>();

/** As much of the state graph as the limits allow. It is the same object until the net's structure changes. */
export async function surveyOf(model: Model, question: Question, { task, workspace }: Context): Promise<Survey> {
  const rule = new FiringRule(model);
  const { explorer } = stateSpaceOf(rule, workspace);
  const limits = limitsOf(question);
  const kept = surveys.get(explorer);
  if (kept?.maxStates === limits.maxStates) return kept.survey;
  const found = await survey(explorer, rule, limits, task);
  surveys.set(explorer, { maxStates: limits.maxStates, survey: found });
  return found;
}

export async function behaviourOf(model: Model, question: Question, context: Context): Promise<Behaviour> {
  const found = await surveyOf(model, question, context);
  const names = JSON.stringify([...model.places, ...model.transitions].map(({ name }) => name));
  const kept = verdicts.get(found);
  if (kept?.names === names) return kept.behaviour;
  const behaviour = await judge(found, new FiringRule(model), context.task);
  verdicts.set(found, { names, behaviour });
  return behaviour;
}
