import type { Model } from '../../../../net/model.ts';
import { type Objection, objectionBy } from '../../../../net/objection.ts';
import { ClockMemory } from '../../../../states/clocks/memory.ts';
import { FiringRule } from '../../../../states/firingRule.ts';
import { atomicModelOf } from '../../../../states/threePhase/atomicModel.ts';
import type { Obstacle } from '../../../../states/trends/folding.ts';
import type { Unsettled } from '../../../../states/trends/repetition.ts';
import type { Task } from '../../../../task.ts';
import { formatCount, listNames } from '../../../../text.ts';
import type { Context, Question } from '../../../method.ts';
import { delayObjections, MARKOVIAN_DELAYS } from '../../../objections.ts';
import { limitsOf } from '../../../stateSpace.ts';
import { MAX_PHASES, type NetProcess, processOf } from './levels.ts';
import { suspectsOf } from './unboundedPlace.ts';

const BOUNDED: Objection = { message: 'No place is unbounded.', nodes: [] };
const MOST_TRIED = 3;
/** A place that has gained this many tokens when exploring stops is named as a cause. */
const SUSPICIOUS = 10;

/** The net as a quasi-birth-death process in its one unbounded place, or why it is none. */
export async function recognise(model: Model, question: Question, context: Context): Promise<NetProcess | Objection[]> {
  const delays = delayObjections(model, MARKOVIAN_DELAYS, 'the levels need immediate, exponential or phase-type ones');
  const rule = new FiringRule(atomicModelOf(model));
  const { places, proved } = await suspectsOf(rule, context);
  if (proved.length > 1) {
    const names = proved.map((place) => rule.model.places[place].name);
    return [...delays, ...objectionBy('More than one place is unbounded', names)];
  }
  let obstacles: Objection[] | undefined;
  for (const place of places.slice(0, proved.length || MOST_TRIED)) {
    const found = await processOf(rule, place, limitsOf(question), context.task);
    if (!('jumps' in found)) obstacles ??= explain(rule.model, place, places, found);
    // A finite folding in which nothing rises proves the whole net bounded.
    else if (!found.phases.some((state) => found.jumps[state].some(({ step }) => step > 0)))
      return [...delays, BOUNDED];
    else {
      const objections = [...delays, ...(await repeatObjections(found, context.task))];
      return objections.length ? objections : found;
    }
  }
  return [...delays, ...(obstacles ?? [BOUNDED])];
}

function explain({ places, transitions }: Model, place: number, suspects: number[], obstacle: Obstacle): Objection[] {
  const queue = places[place].name;
  if ('unsettled' in obstacle) {
    return [...obstacle.unsettled].map(([t, what]) => {
      const { name } = transitions[t];
      const reasons: Record<Unsettled, string> = {
        guard: `The guard of ${name} cannot be shown to settle`,
        arc: `An arc of ${name} does not become constant`,
        rate: `The rate of ${name} does not become constant`,
        weight: `The weight of ${name} does not become constant`,
        servers: `The infinite servers of ${name} keep growing in number`,
      };
      return { message: `${reasons[what]} as ${queue} fills, so the levels do not repeat.`, nodes: [name, queue] };
    });
  }
  const others = suspects
    .filter((other) => other !== place && obstacle.last[other] >= places[other].tokens + SUSPICIOUS)
    .map((other) => places[other].name);
  const excess =
    obstacle.tooMany === 'phases'
      ? `a level of ${queue} has more than ${formatCount(MAX_PHASES)} states`
      : `there are too many states below the level from which ${queue} might repeat`;
  const message = others.length
    ? `Only one place may be unbounded, but ${listNames([queue, ...others])} keep growing: ${excess}.`
    : `The net is too large: ${excess}.`;
  return [{ message, nodes: [queue, ...others] }];
}

async function repeatObjections({ rule, folding }: NetProcess, task: Task): Promise<Objection[]> {
  const interrupted: string[] = [];
  for (const [t, { name, memory }] of rule.model.transitions.entries()) {
    if (memory !== 'repeat' || rule.immediate[t]) continue;
    if (await (await ClockMemory.of(folding.graph, rule, t, task)).interruption(task)) interrupted.push(name);
  }
  return objectionBy('Repeats the delay that it drew when it is interrupted, which no level can remember', interrupted);
}
