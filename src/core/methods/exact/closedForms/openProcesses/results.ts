import type { Model, Quantity } from '../../../../net/model.ts';
import type { Processes } from '../../../../structure/classes/processes.ts';
import { namesAt, type PtNet, placesOf } from '../../../../structure/ptNet.ts';
import { listNames } from '../../../../text.ts';
import type { TermValue } from '../../../measures.ts';
import { awaitMeasures } from '../../../measures.ts';
import type { PlaceResult, TransitionResult } from '../../../solution.ts';
import type { Results } from '../../ctmc/results.ts';
import { meanByParts } from '../meanByParts.ts';

/**
 * Theorem 5.2, as far as the flow equations go. A machine's place is marked for as long as its transitions take, unless
 * they wait for a buffer; the places that wait share what time is left, and how they share it is not fixed.
 */
export async function flowResults(model: Model, net: PtNet, { machines }: Processes, throughput: Float64Array) {
  const places = placesOf(net);
  const busy = model.transitions.map(({ delay }, t) =>
    delay.type === 'exponential' ? throughput[t] / (delay.rate.constant ?? NaN) : undefined,
  );
  /** By machine: sets of places, with the probability that the token is in each. */
  const shares = machines.map((machine) => {
    const exitOf = (place: number) => [...places[place].consumers.keys()][0];
    const waiting = machine.places.filter((place) => net.pre[exitOf(place)].size > 1);
    const known = machine.places
      .filter((place) => !waiting.includes(place))
      .map((place) => ({ among: [place], probability: busy[exitOf(place)] ?? 0 }));
    const left = known.reduce((rest, { probability }) => rest - probability, 1);
    return waiting.length ? [...known, { among: waiting, probability: left }] : known;
  });

  const meanOf = async ({ reads, at }: Quantity): Promise<TermValue> => {
    const unfixed = { reason: `the flow equations do not fix this for ${listNames(namesAt(net.places, reads))}` };
    const machine = machines.findIndex(({ places: own }) => reads.every((place) => own.includes(place)));
    if (machine < 0) return unfixed;
    let total = 0;
    for (const { among, probability } of shares[machine].filter((share) => share.probability > 0)) {
      const values = among.map((marked) => at(Int32Array.from(net.places, (_, place) => Number(place === marked))));
      if (values.some((value) => value !== values[0])) return unfixed;
      total += probability * values[0];
    }
    return total;
  };

  const fixed = new Map(
    shares.flat().flatMap(({ among, probability }) => (among.length > 1 ? [] : [[among[0], probability]])),
  );
  const results: Results = {
    places: new Map(
      places.flatMap(({ name, consumers }, place): [string, PlaceResult][] => {
        const value = fixed.get(place);
        if (value === undefined) return [];
        const outflow = [...consumers.keys()].reduce((total, t) => total + throughput[t], 0);
        const tokens = [0, 1].filter((count) => value !== 1 - count);
        const distribution = { tokens, probabilities: tokens.map((count) => (count ? value : 1 - value)) };
        return [[name, { value, utilisation: value, waitingTime: value / outflow, distribution }]];
      }),
    ),
    transitions: new Map(
      net.transitions.map((name, t): [string, TransitionResult] => [
        name,
        { value: throughput[t], ...(busy[t] === undefined ? {} : { utilisation: busy[t], busyServers: busy[t] }) },
      ]),
    ),
    measures: await awaitMeasures(model, async (term) => {
      if (term.letter === 'X') return throughput[term.transition];
      if (term.letter === 'P' || term.letter === 'E') return meanByParts(model, term.operand, meanOf);
      return { reason: 'the flow equations say nothing of first passages' };
    }),
  };
  return results;
}
