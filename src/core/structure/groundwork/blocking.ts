import type { Budget } from '../../numerics/integer/budget.ts';
import { type PtNet, placesOf } from '../ptNet.ts';
import type { Routing } from './routedNet.ts';

/** By place, the choice that takes from it; -1 for a place without arcs. */
export function choiceByPlace({ places, pre, choices }: PtNet & Routing): number[] {
  const takers = places.map(() => -1);
  choices.forEach(([t], c) => {
    for (const p of pre[t].keys()) takers[p] = c;
  });
  return takers;
}

/**
 * In a live and bounded free-choice net, the one reachable marking that enables the choice `held` and no other
 * (Gaujal, Haar and Mairesse). It is reached by steering every other choice towards the held one.
 */
export async function blockingMarking(net: PtNet & Routing, held: number, budget: Budget): Promise<number[]> {
  const places = placesOf(net);
  const choiceOf = new Map(net.choices.flatMap((choice, c) => choice.map((t) => [t, c])));
  const steering = new Map([[held, net.choices[held][0]]]);
  for (const member of steering.values()) {
    for (const p of net.pre[member].keys()) {
      for (const t of places[p].producers.keys()) {
        const c = choiceOf.get(t) ?? held;
        if (!steering.has(c)) steering.set(c, t);
      }
    }
  }
  steering.delete(held);
  budget.spend(places.length);

  const takers = choiceByPlace(net);
  const marking = [...net.marking];
  const waiting = new Set(steering.keys());
  for (const c of waiting) {
    waiting.delete(c);
    const t = steering.get(c);
    if (t === undefined) continue;
    const [inputs, outputs] = [[...net.pre[t].keys()], [...net.post[t].keys()]];
    if (inputs.some((p) => !marking[p])) continue;
    const times = Math.min(...inputs.filter((p) => !net.post[t].has(p)).map((p) => marking[p]));
    for (const p of inputs) marking[p] -= times;
    for (const p of outputs) {
      marking[p] += times;
      waiting.add(takers[p]);
    }
    budget.spend(inputs.length + outputs.length);
    if (budget.exhausted || budget.task.due) await budget.check();
  }
  return marking;
}
