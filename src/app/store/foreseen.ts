import type { Solution } from '../../core/methods/solution.ts';
import type { Asked } from '../../core/methods/solve.ts';
import type { Net } from '../../core/net/schema.ts';
import { meanTheSame } from './compiled.ts';

interface Answer {
  solution: Solution;
  milliseconds: number;
}

/** Answers by the value of one parameter, all else being as in `net`. A value without one was tried in vain. */
let kept: { net: Net; question: string; name: string; answers: Map<number, Answer | undefined> } | undefined;

export const withValue = (net: Net, name: string, value: number): Net => ({
  ...net,
  parameters: net.parameters.map((parameter) => (parameter.name === name ? { ...parameter, value } : parameter)),
});

function keptFor(net: Net, question: Asked) {
  if (kept?.question !== JSON.stringify(question)) return undefined;
  return meanTheSame(withValue(kept.net, kept.name, 0), withValue(net, kept.name, 0)) ? kept : undefined;
}

/** The answers along this parameter, to read and to add to. Those along any other are forgotten. */
export function answersAlong(name: string, net: Net, question: Asked) {
  if (!kept || keptFor(net, question)?.name !== name) {
    kept = { net, question: JSON.stringify(question), name, answers: new Map() };
  }
  return kept.answers;
}

/** The answer for just this net, if it was worked out ahead of a slider. */
export function foreseen(net: Net, question: Asked): Answer | undefined {
  const along = keptFor(net, question);
  const parameter = net.parameters.find(({ name }) => name === along?.name);
  return parameter && along?.answers.get(parameter.value);
}
