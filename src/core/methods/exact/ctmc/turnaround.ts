import type { Model } from '../../../net/model.ts';
import { lawBreakers } from '../../../structure/extensions.ts';
import { ptNetOf } from '../../../structure/ptNet.ts';
import { conservedTokens, pSemiflows } from '../../../structure/semiflows.ts';
import type { Task } from '../../../task.ts';
import type { Solution } from '../../solution.ts';

const ALLOWANCE = { items: 200, steps: 1e6 };

/**
 * Zuberek's turnaround time (section 4), by Little's law: the jobs of a class over the rate at which they pass a place.
 * A class is a P-semiflow whose weights are all 1. A place in several must have as many tokens in each.
 */
export async function addTurnaroundTimes(model: Model, { places, transitions }: Solution, task: Task): Promise<void> {
  const net = ptNetOf(model);
  const { items, complete } = await pSemiflows(net, task, ALLOWANCE);
  if (!complete) return;
  const breakers = lawBreakers(model);
  const jobs = model.places.map(() => new Set<number>());
  for (const semiflow of items) {
    const isClass = [...semiflow.values()].every((weight) => weight === 1) && !breakers(semiflow).length;
    for (const place of semiflow.keys()) jobs[place].add(isClass ? Number(conservedTokens(semiflow, net)) : NaN);
  }
  const passing = new Float64Array(model.places.length);
  for (const { name, inputs } of model.transitions) {
    const throughput = transitions.get(name)?.value ?? NaN;
    for (const { place, multiplicity } of inputs) passing[place] += throughput * (multiplicity.constant ?? NaN);
  }
  for (const [place, { name }] of model.places.entries()) {
    const [count, other] = jobs[place];
    if (other !== undefined || !(count > 0 && passing[place] > 0)) continue;
    places.set(name, { ...places.get(name), turnaroundTime: count / passing[place] });
  }
}
