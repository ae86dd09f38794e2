import { SemiflowError, StateLimitError } from '../errors.ts';
import type { PlainChain, PlainGraph } from '../formats/graphs/plainStates.ts';
import type { Report } from '../formats/report.ts';
import { ctmc } from '../methods/exact/ctmc/ctmc.ts';
import type { Context, Question } from '../methods/method.ts';
import { chainOf } from '../methods/stateSpace.ts';
import type { Model } from '../net/model.ts';
import { caveatsOf, isMarkovian } from '../states/behaviour/caveats.ts';
import { ratingOf } from '../states/chain.ts';
import { FiringRule } from '../states/firingRule.ts';
import { surveyOf } from '../studies/behaviourOf.ts';
import { formatCount } from '../text.ts';

/** Far more than Graphviz can draw, and still a file that opens. */
const MOST_DRAWN_STATES = 100_000;

const namesOf = ({ places }: Model) => places.map(({ name }) => name);

export async function plainGraphOf(
  model: Model,
  question: Question,
  context: Context,
  report: Report,
): Promise<PlainGraph> {
  const { maxStates = MOST_DRAWN_STATES } = question;
  const { graph, complete } = await surveyOf(model, { maxStates }, context);
  if (!complete) {
    throw new StateLimitError(`The state graph is infinite, or has more than ${formatCount(maxStates)} states.`);
  }
  for (const caveat of caveatsOf(model)) report.note(caveat.slice(0, -1));
  const { size, start, target, label, labels, markings, vanishing } = graph;
  const intensities = isMarkovian(model) ? ratingOf(graph, new FiringRule(model)).intensities : undefined;
  return {
    ...{ places: namesOf(model), size, start, target },
    marking: (state) => markings.read(state),
    isVanishing: (state) => vanishing[state] === 1,
    transition: (edge) => model.transitions[labels[label[edge]].transition].name,
    intensity: intensities && ((edge) => intensities[label[edge]]),
  };
}

export async function plainChainOf(
  model: Model,
  { maxStates }: Question,
  context: Context,
  report: Report,
): Promise<PlainChain> {
  const untimed = [{ message: 'It is untimed.', nodes: [] }];
  const objections = model.net.untimed ? untimed : await ctmc.objections(model, { maxStates }, context);
  if (objections.length) {
    const reasons = objections.map(({ message }) => message).join(' ');
    throw new SemiflowError(
      'not-applicable',
      `The net has no Markov chain. ${reasons}`,
      objections.flatMap(({ nodes }) => nodes),
    );
  }
  const { rule, states, tangible, graph, rates, initial } = await chainOf(model, { maxStates }, context);
  if (!isMarkovian(model)) report.note('States that differ in the stages of their delays share a marking');
  const { size, start, target, label } = graph;
  return {
    ...{ places: namesOf(rule.model), size, start, target, initial },
    marking: (state) => states.markings.read(tangible?.[state] ?? state),
    rate: (edge) => rates[label[edge]],
  };
}
