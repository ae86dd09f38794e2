// Every reachable marking satisfies M = M0 + C σ ≥ 0 for some σ ≥ 0. Inhibitor arcs, guards, priorities and capacities
// only take markings away, so what is proved of all solutions holds in the net whatever else it has.
import type { Model } from '../net/model.ts';
import { placesInExpressions } from '../net/model.ts';
import { attempt, type Budget } from '../numerics/integer/budget.ts';
import { growingRows, Polyhedron } from '../numerics/integer/polyhedron.ts';
import { type Sparse, transpose } from '../numerics/integer/vector.ts';
import type { Task } from '../task.ts';
import { algebraBudget } from './algebra.ts';
import { constantWeights, partialEffects } from './extensions.ts';

/** Of a plain net: `{ marking, effects: incidence(net) }`. */
export interface StateEquation {
  marking: readonly number[];
  /** Any firing changes the marking by a sum of non-negative multiples of these. */
  effects: readonly Sparse[];
}

export function stateEquationOf({ places, transitions }: Model): StateEquation {
  return { marking: places.map(({ tokens }) => tokens), effects: transitions.flatMap(partialEffects) };
}

/** Its solutions, with a variable for each place. */
export async function potentialMarkings({ marking, effects }: StateEquation, budget: Budget): Promise<Polyhedron> {
  // What is in a T-semiflow can be undone by firing the rest of it, so its count needs no sign, and no row.
  const oneWay = new Set(await growingRows(transpose(effects, marking.length), effects.length, () => true, budget));
  return Polyhedron.of(effects, marking, (j) => !oneWay.has(j), budget);
}

/** By place: the most tokens that the state equation allows, `'none'` if there is no most, `undefined` if undecided. */
export async function placeBounds(equation: StateEquation, task: Task): Promise<(bigint | 'none' | undefined)[]> {
  const bounds = new Map<number, bigint | 'none'>();
  await attempt(async () => {
    const markings = await potentialMarkings(equation, algebraBudget(task));
    for (const p of equation.marking.keys()) {
      if (bounds.has(p)) continue;
      const most = await markings.maximise(new Map([[p, 1]]));
      if ('growing' in most) for (const variable of most.growing) bounds.set(variable, 'none');
      else bounds.set(p, most.numerator / most.denominator);
    }
  });
  return equation.marking.map((_, p) => bounds.get(p));
}

/** Of a plain net: `{ needs: net.pre, watched: [] }`. */
export interface Demands {
  /** By transition: tokens without which it cannot fire. */
  needs: readonly Sparse[];
  /** Places that act on firings in any other way. */
  watched: readonly number[];
}

export function demandsOf({ places, transitions }: Model): Demands {
  const watched = transitions.flatMap((t) => [
    ...placesInExpressions(t),
    ...t.inhibitors.map(({ place }) => place),
    ...t.inputs.flatMap(({ place, multiplicity }) => (multiplicity.constant === undefined ? place : [])),
  ]);
  return {
    needs: transitions.map(({ inputs }) => constantWeights(inputs)),
    watched: [...new Set([...watched, ...places.flatMap(({ capacity }, p) => (capacity < Infinity ? p : []))])],
  };
}

/**
 * Places that, in every solution, hold enough for each transition that the other places enable. Any one of them can go
 * without changing the firing sequences. The test is sufficient, not necessary; `complete` says that it ran to its end.
 */
export async function implicitPlaces(equation: StateEquation, { needs, watched }: Demands, task: Task) {
  const items: number[] = [];
  const complete = await attempt(async () => {
    const markings = await potentialMarkings(equation, algebraBudget(task));
    const neverHoldsBack = async (p: number, consumers: Sparse) => {
      for (const [t, taken] of consumers) {
        const enabling = await markings.above(new Map([...needs[t]].filter(([other]) => other !== p)));
        const least = await enabling?.maximise(new Map([[p, -1]]), 1 - taken);
        if (least && ('growing' in least || -least.numerator <= BigInt(taken - 1) * least.denominator)) return false;
      }
      return true;
    };
    const excluded = new Set(watched);
    for (const [p, consumers] of transpose(needs, equation.marking.length).entries()) {
      if (!excluded.has(p) && (await neverHoldsBack(p, consumers))) items.push(p);
    }
    return true;
  });
  return { items, complete: complete ?? false };
}
