import type { Task } from '../../task.ts';
import { type Components, groupStates } from '../components.ts';
import { RowPool } from '../rowPool.ts';
import type { LabelledGraph } from '../sparse.ts';

/**
 * Splits a chain into sets between which far less flows than within them, be it through rare events or through rare
 * states. Iteration shifts probability between such basins so slowly that a residual cannot see the error.
 * In rounds, each set joins the one to which it has the strongest link, unless that link is under `weak` times the
 * strongest inside both.
 */
export async function findBasins(graph: LabelledGraph, rates: Float64Array, x: Float64Array, weak: number, task: Task) {
  const { size, start, target, label } = graph;
  const basinOf = new Int32Array(size).map((_, state) => state);
  let peak = new Float64Array(size);
  for (;;) {
    const count = peak.length;
    const strongest = new Float64Array(count).fill(-1);
    const partner = new Int32Array(count);
    await task.inChunks(size, (from, to) => {
      for (let i = from; i < to; i++) {
        const here = basinOf[i];
        for (let edge = start[i]; edge < start[i + 1]; edge++) {
          const there = basinOf[target[edge]];
          if (there === here) continue;
          const flow = x[i] * rates[label[edge]];
          if (flow > strongest[here]) {
            strongest[here] = flow;
            partner[here] = there;
          }
          if (flow > strongest[there]) {
            strongest[there] = flow;
            partner[there] = here;
          }
        }
      }
    });
    const merged = joinPartners(partner, strongest, peak, weak);
    for (let i = 0; i < size; i++) basinOf[i] = merged.numberOf[basinOf[i]];
    peak = merged.peak;
    if (peak.length === 1 || peak.length === count) return groupStates(basinOf, peak.length);
  }
}

function joinPartners(partner: Int32Array, strongest: Float64Array, peak: Float64Array, weak: number) {
  const count = peak.length;
  const leader = new Int32Array(count).map((_, set) => set);
  const find = (set: number) => {
    let root = set;
    for (; leader[root] !== root; root = leader[root]) leader[root] = leader[leader[root]];
    return root;
  };
  for (let set = 0; set < count; set++) {
    const a = find(set);
    const b = find(partner[set]);
    if (a === b || strongest[set] < weak * Math.min(peak[a], peak[b])) continue;
    leader[a] = b;
    peak[b] = Math.max(peak[a], peak[b], strongest[set]);
  }
  const numberOf = new Int32Array(count);
  let sets = 0;
  for (let set = 0; set < count; set++) if (leader[set] === set) numberOf[set] = sets++;
  const peaks = new Float64Array(sets);
  for (let set = 0; set < count; set++) {
    const root = find(set);
    numberOf[set] = numberOf[root];
    peaks[numberOf[set]] = peak[root];
  }
  return { numberOf, peak: peaks };
}

/** Keeps every link of the aggregated chain positive where probabilities have underflowed. */
const LEAST_MASS = 1e-200;

/** The chain among the basins, if `x` is right within each of them. */
export async function aggregate(
  graph: LabelledGraph,
  rates: Float64Array,
  x: Float64Array,
  basins: Components,
  task: Task,
) {
  const { start, target, label } = graph;
  const { count, componentOf: basinOf, states } = basins;
  const mass = new Float64Array(count);
  for (let i = 0; i < x.length; i++) mass[basinOf[i]] += x[i] + LEAST_MASS;
  const rows = new RowPool(count);
  const rowStart = new Int32Array(count + 1);
  await task.inChunks(states.length, (from, to) => {
    for (let at = from; at < to; at++) {
      const state = states[at];
      const here = basinOf[state];
      if (at === basins.start[here]) rows.beginRow();
      const share = (x[state] + LEAST_MASS) / mass[here];
      for (let edge = start[state]; edge < start[state + 1]; edge++) {
        if (basinOf[target[edge]] !== here) rows.add(basinOf[target[edge]], share * rates[label[edge]]);
      }
      rowStart[here + 1] = rows.length;
    }
  });
  return { graph: rows.toGraph(rowStart), rates: rows.values(), mass };
}
