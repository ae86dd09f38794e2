import { attempt } from '../../numerics/integer/budget.ts';
import type { Sparse } from '../../numerics/integer/vector.ts';
import type { Task } from '../../task.ts';
import { algebraBudget } from '../algebra.ts';
import { type PtNet, placesOf } from '../ptNet.ts';
import { placeBounds, potentialMarkings, type StateEquation } from '../stateEquation.ts';

/** By place, the most tokens that the state equation allows. Infinity also where that is undecided. */
export async function tokenBounds(equation: StateEquation, task: Task): Promise<number[]> {
  return (await placeBounds(equation, task)).map((bound) => (typeof bound === 'bigint' ? Number(bound) : Infinity));
}

/** How many times over `tokens` holds what is needed. */
export function degreeIn(tokens: readonly number[], needs: Sparse): number {
  return [...needs].reduce((least, [p, count]) => Math.min(least, Math.floor(tokens[p] / count)), Infinity);
}

/**
 * Campos, LPP1, rounded down: by transition the greatest k, up to `most`, for which some solution of the state equation
 * holds k times its needs. Past the budget it is `most`, which must itself be a bound.
 */
export async function structuralEnablingBounds(
  equation: StateEquation,
  needs: readonly Sparse[],
  most: readonly number[],
  task: Task,
): Promise<number[]> {
  const bounds = [...most];
  const joins = [...needs.keys()].filter((t) => needs[t].size > 1 && most[t] > 0 && most[t] < Infinity);
  if (!joins.length) return bounds;
  await attempt(async () => {
    const markings = await potentialMarkings(equation, algebraBudget(task));
    for (const t of joins) {
      for (let reached = 0, k = bounds[t]; reached < bounds[t]; k = Math.ceil((reached + bounds[t]) / 2)) {
        if (await markings.above(new Map([...needs[t]].map(([p, count]) => [p, k * count])))) reached = k;
        else bounds[t] = k - 1;
      }
    }
  });
  return bounds;
}

/** `tokenBounds` of a marked graph, found faster: the fewest tokens on a circuit through each place. */
export async function circuitBounds(net: PtNet, task: Task): Promise<number[]> {
  const places = placesOf(net);
  const consumer = places.map(({ consumers }) => [...consumers.keys()][0]);
  const producer = places.map(({ producers }) => [...producers.keys()][0]);
  const outputs = net.post.map((given) => [...given.keys()]);
  const bounds = [...net.marking];
  for (const [start, inputs] of net.pre.entries()) {
    const tokensTo = new Float64Array(net.transitions.length).fill(Infinity);
    tokensTo[start] = 0;
    // Dijkstra's algorithm with a bucket for each count, since counts are whole and few differ.
    const buckets = new Map([[0, [start]]]);
    while (buckets.size) {
      const tokens = Math.min(...buckets.keys());
      for (const t of buckets.get(tokens) ?? []) {
        if (tokensTo[t] < tokens) continue;
        for (const p of outputs[t]) {
          const total = tokens + net.marking[p];
          if (total >= tokensTo[consumer[p]]) continue;
          tokensTo[consumer[p]] = total;
          if (!buckets.get(total)?.push(consumer[p])) buckets.set(total, [consumer[p]]);
        }
      }
      buckets.delete(tokens);
    }
    for (const p of inputs.keys()) bounds[p] += tokensTo[producer[p]];
    if (task.due) await task.pause();
  }
  return bounds;
}
