import type { Model, ModelTransition } from '../../../net/model.ts';
import { isImmediate } from '../../../net/model.ts';
import { type Objection, objection, objectionBy } from '../../../net/objection.ts';
import { algebraOf } from '../../../structure/algebra.ts';
import { dssp } from '../../../structure/classes/dssp.ts';
import type { Processes } from '../../../structure/classes/processes.ts';
import { type Breach, breachBy } from '../../../structure/classes/verdict.ts';
import { extensionsOf } from '../../../structure/extensions.ts';
import { conflictSets, strongComponents } from '../../../structure/graph.ts';
import { namesAt, type PtNet } from '../../../structure/ptNet.ts';
import type { Task } from '../../../task.ts';
import type { Question } from '../../method.ts';
import { timeObjections } from '../../objections.ts';

export function objectionsFrom(breaches: Breach[], preamble = ''): Objection[] {
  return breaches.flatMap(({ reason, nodes }) => objectionBy(preamble + reason, nodes));
}

/** 0 for an immediate transition. */
export const meanTimeOf = ({ delay }: ModelTransition) =>
  delay.type === 'exponential' ? 1 / (delay.rate.constant ?? 1) : 0;

/** What all decompositions ask: a plain place/transition net with constant rates, in the long run. */
export function commonObjections(model: Model, net: PtNet, question: Question): Objection[] {
  const { inhibitors, guards, priorities, capacities, variableArcs } = extensionsOf(model);
  const contested = new Set(
    conflictSets(net).flatMap(({ transitions }) => (transitions.length > 1 ? transitions : [])),
  );
  const having = (test: (transition: ModelTransition, t: number) => boolean) =>
    model.transitions.filter(test).map(({ name }) => name);
  return [
    ...timeObjections(question),
    ...(model.net.firing === 'three-phase' ? [objection('The net fires in three phases.')] : []),
    ...(model.transitions.every(isImmediate) ? [objection('The net has no timed transition.')] : []),
    ...objectionsFrom([
      ...breachBy(
        'Delays that are neither exponential nor immediate',
        having(({ delay }) => delay.type !== 'exponential' && delay.type !== 'immediate'),
      ),
      ...breachBy(
        'Delays that are repeated after an interruption',
        having((transition, t) => transition.memory === 'repeat' && !isImmediate(transition) && contested.has(t)),
      ),
      ...breachBy('Guards, or rates or weights that are 0 or depend on the marking', guards),
      ...breachBy('Inhibitor arcs', inhibitors),
      ...breachBy('Multiplicities that depend on the marking', variableArcs),
      ...breachBy('Choices that are settled by priority', priorities),
      ...breachBy('Capacities, which should be drawn as places of free room', capacities),
    ]),
  ];
}

export async function connectionObjections(net: PtNet, task: Task): Promise<Objection[]> {
  const components = (await strongComponents(net, task)).map(({ places, transitions }) => [
    ...namesAt(net.places, places),
    ...namesAt(net.transitions, transitions),
  ]);
  const [, ...others] = components.sort((a, b) => b.length - a.length);
  const breaches = breachBy('On no circuit with the rest', others.flat());
  return objectionsFrom(breaches, 'The net is not strongly connected. ');
}

/** The machines and buffers of a DSSP that can be live and bounded, or why there are none. */
export async function recogniseDssp(net: PtNet, task: Task): Promise<Processes | Objection[]> {
  const { holds, breaches, processes } = await dssp(net, task);
  const objections = objectionsFrom(breaches, 'The net is not made of state machines joined by buffers (a DSSP). ');
  if (holds === undefined) objections.push(objection('The search for state machines in the net was given up.'));
  const unconnected = await connectionObjections(net, task);
  objections.push(...unconnected);
  if (!processes || unconnected.length) return objections;
  if (processes.machines.length < 2) return [objection('The net has fewer than two state machines to cut between.')];
  const { unconserved, unrepeatable } = await algebraOf(net, task);
  if (!unconserved || !unrepeatable) return [objection('The net is too large to tell whether it is bounded.')];
  const imbalances = [
    ...breachBy('In no P-semiflow', namesAt(net.places, unconserved)),
    ...breachBy('In no T-semiflow', namesAt(net.transitions, unrepeatable)),
  ];
  return imbalances.length ? objectionsFrom(imbalances, 'The net cannot be both live and bounded. ') : processes;
}

export function deadlockObjections(net: PtNet, circuit: { place: number }[]): Objection[] {
  const places = circuit.map(({ place }) => net.places[place]);
  return objectionsFrom(breachBy('A circuit with too few tokens', places), 'The net comes to a halt. ');
}
