import { describeMarking, type Model, type ModelDelay } from '../net/model.ts';
import { type Objection, objection } from '../net/objection.ts';
import { ClockMemory } from '../states/clocks/memory.ts';
import { FiringRule } from '../states/firingRule.ts';
import type { Context, Question } from './method.ts';
import { searchMarkings } from './stateSpace.ts';

export const MARKOVIAN_DELAYS: ModelDelay['type'][] = [
  'immediate',
  'exponential',
  'erlang',
  'hyperexponential',
  'phase-type',
];

/** For a method that gives the long run only. */
export const timeObjections = ({ time }: Question): Objection[] =>
  time === undefined ? [] : [objection('It gives the long run only, not results at a time.')];

/** `needs` ends the sentence. */
export function delayObjections({ transitions }: Model, allowed: ModelDelay['type'][], needs: string): Objection[] {
  return transitions
    .filter(({ delay }) => !allowed.includes(delay.type))
    .map(({ name, delay }) => ({ message: `The delay of ${name} is ${delay.type}, and ${needs}.`, nodes: [name] }));
}

/** A random delay that is repeated has to be remembered, but only if its clock is ever stopped. */
export async function repeatObjections(model: Model, question: Question, context: Context): Promise<Objection[]> {
  const { net, places, transitions } = model;
  const repeating = [...transitions.keys()].filter((t) => {
    const { memory, delay } = transitions[t];
    return memory === 'repeat' && delay.type !== 'immediate' && delay.type !== 'deterministic';
  });
  if (!repeating.length || net.firing === 'three-phase') return [];
  const rule = new FiringRule(model);
  return searchMarkings(rule, question, context, async (graph) => {
    const objections: Objection[] = [];
    for (const t of repeating) {
      const found = await (await ClockMemory.of(graph, rule, t, context.task)).interruption(context.task);
      if (!found) continue;
      const [{ name }, { name: rival }] = [transitions[t], transitions[found.fired]];
      objections.push({
        message: `${rival} can interrupt ${name} (with ${describeMarking(places, graph.markings.read(found.state))}), which then repeats the delay that it drew: a Markov chain cannot remember that.`,
        nodes: [...new Set([name, rival])],
      });
    }
    return objections;
  });
}
