import { degreeOf } from '../../../net/expressions/syntax.ts';
import type { Model, Quantity, Term } from '../../../net/model.ts';
import { forEachMarking } from '../../../states/observe.ts';
import type { PtNet } from '../../../structure/ptNet.ts';
import type { Task } from '../../../task.ts';
import { listNames } from '../../../text.ts';
import { type Results, resultsOf } from '../../exact/ctmc/results.ts';
import { awaitMeasures, type TermValue } from '../../measures.ts';
import type { Solved } from './solveNet.ts';
import type { Cut } from './technique.ts';

const NO_PASSAGES = { reason: 'a decomposition gives the long run only, and no F{…} or T{…}' };

/** Each node's results come from the subsystem where it is whole; a place of the cut belongs with its consumer. */
export async function gatherResults(
  model: Model,
  net: PtNet,
  cut: Cut,
  solved: Solved[],
  task: Task,
): Promise<Results> {
  const placeOwner = new Map<number, number>();
  const transitionOwner = new Map<number, number>();
  const results: Results[] = [];
  for (const [part, { transitions }] of cut.parts.entries()) {
    for (const t of transitions) {
      transitionOwner.set(t, part);
      for (const p of net.pre[t].keys()) placeOwner.set(p, part);
    }
    results.push(await resultsOf(solved[part].chain, solved[part].distribution, () => NO_PASSAGES, task));
  }
  const places = net.places.map((name, p) => results[placeOwner.get(p) ?? 0].places.get(name) ?? {});
  const transitions = net.transitions.map(
    (name, t) => results[transitionOwner.get(t) ?? 0].transitions.get(name) ?? {},
  );

  const estimate = async (term: Term): Promise<TermValue> => {
    if (term.letter === 'X') return transitions[term.transition].value ?? NaN;
    if (term.letter === 'F' || term.letter === 'T') return NO_PASSAGES;
    const { operand } = term;
    const owners = new Set(operand.reads.map((p) => placeOwner.get(p) ?? 0));
    if (owners.size <= 1) return meanIn(solved[[...owners][0] ?? 0], operand, net, task);
    if (degreeOf(operand.expression) <= 1) return operand.at(places.map(({ value }) => value ?? NaN));
    const names = listNames(operand.reads.map((p) => net.places[p]));
    return { reason: `it needs ${names} together, and they lie in different parts of the cut net` };
  };
  return {
    places: new Map(net.places.map((name, p) => [name, places[p]])),
    transitions: new Map(net.transitions.map((name, t) => [name, transitions[t]])),
    measures: await awaitMeasures(model, estimate),
  };
}

/** The mean of a quantity of the whole net, in a subsystem that has all the places that it reads. */
async function meanIn({ chain, distribution }: Solved, quantity: Quantity, net: PtNet, task: Task): Promise<number> {
  const sources = quantity.reads.map((p) => chain.rule.model.places.findIndex(({ name }) => name === net.places[p]));
  const whole = new Int32Array(net.places.length);
  let mean = 0;
  await forEachMarking(chain, task, (marking, state) => {
    if (distribution[state] === 0) return;
    for (let at = 0; at < sources.length; at++) whole[quantity.reads[at]] = marking[sources[at]];
    mean += distribution[state] * quantity.at(whole, false);
  });
  return mean;
}
