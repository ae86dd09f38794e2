import { ownModelOf, type Quantity, type Term } from '../../../net/model.ts';
import { dot } from '../../../numerics/arrays.ts';
import type { Chain } from '../../../states/chain.ts';
import { observeClocks } from '../../../states/clocks/running.ts';
import { SharedMarkings } from '../../../states/clocks/widener.ts';
import { observeFirings, observeMarkings } from '../../../states/observe.ts';
import type { Task } from '../../../task.ts';
import { evaluateMeasures, type TermValue } from '../../measures.ts';
import type { PlaceResult, Solution, TransitionResult } from '../../solution.ts';

export type Results = Pick<Solution, 'places' | 'transitions' | 'measures'>;

/** All results under one distribution over the chain's states. `passage` answers the `F{}` and `T{}` terms. */
export async function resultsOf(
  chain: Chain,
  distribution: Float64Array,
  passage: (term: Term) => TermValue,
  task: Task,
): Promise<Results> {
  const { model, immediate } = chain.rule;
  const quantities = model.measures
    .flatMap((measure) => measure.terms)
    .flatMap((term): Quantity[] => (term.letter === 'P' || term.letter === 'E' ? [term.operand] : []));
  const { distributions, means } = await observeMarkings(chain, distribution, quantities, task);
  const { throughput, outflow, ...activity } = await observeFirings(chain, distribution, task);
  const isWide = chain.states.markings instanceof SharedMarkings;
  const { utilisation, busyServers } = isWide ? await observeClocks(chain, distribution, task) : activity;

  const own = ownModelOf(model);
  const places = own.places.map(({ name }, p): [string, PlaceResult] => {
    const { tokens, probabilities } = distributions[p];
    const value = dot(tokens, probabilities);
    const occupied = probabilities.reduce((total, probability, at) => total + (tokens[at] > 0 ? probability : 0), 0);
    const waiting = outflow[p] > 0 ? { waitingTime: value / outflow[p] } : {};
    return [name, { value, utilisation: Math.min(1, occupied), ...waiting, distribution: distributions[p] }];
  });
  const transitions = own.transitions.map(({ name }, t): [string, TransitionResult] => {
    const timed = immediate[t] ? {} : { utilisation: Math.min(1, utilisation[t]), busyServers: busyServers[t] };
    return [name, { value: throughput[t], ...timed }];
  });
  const measures = evaluateMeasures(model, (term) => {
    if (term.letter === 'X') return throughput[term.transition];
    return term.letter === 'P' || term.letter === 'E' ? means[quantities.indexOf(term.operand)] : passage(term);
  });
  return { places: new Map(places), transitions: new Map(transitions), measures };
}
