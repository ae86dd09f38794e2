import { ownModelOf, type Quantity } from '../../../../net/model.ts';
import { dot, sum } from '../../../../numerics/arrays.ts';
import type { Geometric } from '../../../../numerics/qbd/geometric.ts';
import { repeatingJumps } from '../../../../numerics/qbd/process.ts';
import type { Task } from '../../../../task.ts';
import type { TermValue } from '../../../measures.ts';
import { awaitMeasures } from '../../../measures.ts';
import type { PlaceResult, TransitionResult } from '../../../solution.ts';
import type { Results } from '../../ctmc/results.ts';
import { distributionOf, distributionWithTail, meanOverTail, type Tail } from '../geometricTail.ts';
import { isDead, markingIn, type NetProcess } from './levels.ts';

/** `mass` is that of the boundary and level 0. `passage` answers the `F{}` and `T{}` terms. */
export async function levelResults(
  process: NetProcess,
  { mass, geometric }: { mass: Float64Array; geometric: Geometric },
  passage: (letter: 'F' | 'T', condition: Quantity) => Promise<TermValue>,
  task: Task,
): Promise<Results> {
  const { rule, phases, phaseOf, takesTime, folding } = process;
  const { model } = rule;
  const { place: queue, width } = folding;
  const tail: Tail = {
    place: queue,
    width,
    geometric,
    start: phases.map((state) => mass[state]),
    phases: phases.map((state) =>
      takesTime[state] ? { marking: markingIn(process, state), dead: isDead(process, state) } : undefined,
    ),
  };
  const inAllLevels = geometric.sumFrom(tail.start);
  const total = mass.map((own, state) => (phaseOf[state] < 0 ? own : inAllLevels[phaseOf[state]]));
  const meanLevel = sum(geometric.sumFrom(geometric.step(inAllLevels)).filter((_, at) => takesTime[phases[at]]));
  const { throughput, outflow, utilisation, busyServers, counts } = await observe(process, total, task);

  const own = ownModelOf(model);
  const places = own.places.map(({ name }, place): [string, PlaceResult] => {
    const folded = distributionOf(counts[place]);
    const value = dot(folded.tokens, folded.probabilities) + (place === queue ? width * meanLevel : 0);
    const occupied = Math.min(1, sum(folded.probabilities.filter((_, at) => folded.tokens[at] > 0)));
    const head = new Map([...counts[place]].filter(([tokens]) => tokens < folding.first));
    const distribution = place === queue ? distributionWithTail(head, tail) : folded;
    const waiting = outflow[place] > 0 ? { waitingTime: value / outflow[place] } : {};
    return [name, { value, utilisation: occupied, ...waiting, ...(distribution && { distribution }) }];
  });
  const transitions = own.transitions.map(({ name }, t): [string, TransitionResult] => {
    const timed = rule.immediate[t] ? {} : { utilisation: Math.min(1, utilisation[t]), busyServers: busyServers[t] };
    return [name, { value: throughput[t], ...timed }];
  });
  const measures = await awaitMeasures(model, async (term) => {
    if (term.letter === 'X') return throughput[term.transition];
    if (term.letter === 'F' || term.letter === 'T') return passage(term.letter, term.operand);
    const above = await meanOverTail(model, term.operand, tail, task);
    if (typeof above !== 'number') return above;
    return mass.reduce((mean, probability, state) => {
      const counts = probability > 0 && takesTime[state] && phaseOf[state] < 0;
      return counts ? mean + probability * term.operand.at(markingIn(process, state), isDead(process, state)) : mean;
    }, above);
  });
  return { places: new Map(places), transitions: new Map(transitions), measures };
}

/** `total` has, for a phase, the mass of all its levels, in which the same firings happen. */
async function observe(process: NetProcess, total: Float64Array, task: Task) {
  const { rule, jumps, phaseOf, takesTime } = process;
  const { places, transitions } = rule.model;
  const [throughput, utilisation, busyServers] = [0, 1, 2].map(() => new Float64Array(transitions.length));
  const outflow = new Float64Array(places.length);
  const counts = places.map(() => new Map<number, number>());
  const firable = new Int32Array(transitions.length);
  await task.inChunks(total.length, (from, to) => {
    for (let state = from; state < to; state++) {
      const mass = total[state];
      if (mass === 0) continue;
      const marking = markingIn(process, state);
      for (const { transition, rate } of phaseOf[state] < 0 ? jumps[state] : repeatingJumps(process, state)) {
        if (transition < 0) continue;
        throughput[transition] += mass * rate;
        for (const { place, multiplicity } of transitions[transition].inputs)
          outflow[place] += mass * rate * multiplicity.at(marking);
      }
      if (!takesTime[state]) continue;
      for (const [place, tokens] of marking.entries())
        counts[place].set(tokens, (counts[place].get(tokens) ?? 0) + mass);
      for (const t of firable.subarray(0, rule.findFirable(marking, firable))) {
        utilisation[t] += mass;
        busyServers[t] += mass * rule.clocks(t, marking);
      }
    }
  });
  return { throughput, outflow, utilisation, busyServers, counts };
}
