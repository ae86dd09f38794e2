import type { Task } from '../../task.ts';
import { indicesWhere } from '../arrays.ts';
import { type Components, groupStates } from '../components.ts';
import { RowPool } from '../rowPool.ts';
import type { BalanceProblem } from './types.ts';

/**
 * Splits a chain into sets between which far less flows than within them, be it through rare events or through rare
 * states. Iteration shifts probability between such basins so slowly that a residual cannot see the error.
 * First each state climbs to a peak of the flow. Then, in rounds, each set joins the one to which it has the strongest
 * link, unless that link is under `weak` times the lower of their peaks.
 * It writes over three `spare` vectors.
 */
export async function findBasins(
  problem: BalanceProblem,
  x: Float64Array,
  weak: number,
  spare: Float64Array[],
  task: Task,
) {
  const { size } = problem.graph;
  const [flows, steepest, third] = spare;
  const basinOf = new Int32Array(third.buffer, third.byteOffset, size);
  for (let i = 0; i < size; i++) {
    flows[i] = x[i] * problem.exits[i];
    basinOf[i] = i;
  }
  steepest.fill(weak);
  await task.inChunks(size, (from, to) => pointUphill(problem, flows, steepest, basinOf, from, to));
  let peak = numberPeaks(basinOf, flows);
  while (peak.length > 1) {
    const links = { strongest: new Float64Array(peak.length).fill(-1), partner: new Int32Array(peak.length) };
    await task.inChunks(size, (from, to) => findLinks(problem, x, basinOf, links, from, to));
    const merged = joinPartners(links, peak, weak);
    if (merged.peak.length === peak.length) break;
    for (let i = 0; i < size; i++) basinOf[i] = merged.numberOf[basinOf[i]];
    peak = merged.peak;
  }
  return peak.length > 1 ? groupStates(basinOf.slice(), peak.length) : undefined;
}

/** Points each state to the busier neighbour with which it exchanges the largest share of its own flow. */
function pointUphill(
  { graph, rates, exits }: BalanceProblem,
  flows: Float64Array,
  steepest: Float64Array,
  uphill: Int32Array,
  from: number,
  to: number,
) {
  const { start, target, label } = graph;
  for (let i = from; i < to; i++) {
    const own = flows[i];
    const perRate = 1 / exits[i];
    for (let edge = start[i], end = start[i + 1]; edge < end; edge++) {
      const j = target[edge];
      const probability = rates[label[edge]] * perRate;
      if (flows[j] > own || (flows[j] === own && j < i)) {
        if (probability <= steepest[i]) continue;
        steepest[i] = probability;
        uphill[i] = j;
      } else if (j !== i && probability * own > steepest[j] * flows[j]) {
        steepest[j] = Math.min(1, (probability * own) / flows[j]);
        uphill[j] = i;
      }
    }
  }
}

/** Replaces each pointer by the number of the peak that it leads to, and returns the peaks' heights. */
function numberPeaks(uphill: Int32Array, flows: Float64Array): Float64Array {
  const tops = indicesWhere(uphill.length, (state) => uphill[state] === state);
  // A state on its own gets no height, so that it joins another and the sets are at most half as many as the states.
  const peak = new Float64Array(tops.length);
  for (let set = 0; set < tops.length; set++) uphill[tops[set]] = ~set;
  for (let i = 0; i < uphill.length; i++) {
    if (uphill[i] < 0) continue;
    let set = uphill[i];
    while (set >= 0) set = uphill[set];
    peak[~set] = flows[tops[~set]];
    for (let state = i, next = uphill[i]; next >= 0; state = next, next = uphill[state]) uphill[state] = set;
  }
  for (let i = 0; i < uphill.length; i++) uphill[i] = ~uphill[i];
  return peak;
}

/** By set, the largest flow along an edge to or from another set, and that set. */
interface Links {
  strongest: Float64Array;
  partner: Int32Array;
}

function findLinks(
  { graph, rates }: BalanceProblem,
  x: Float64Array,
  basinOf: Int32Array,
  links: Links,
  from: number,
  to: number,
) {
  const { start, target, label } = graph;
  const { strongest, partner } = links;
  for (let i = from; i < to; i++) {
    const here = basinOf[i];
    for (let edge = start[i], end = start[i + 1]; edge < end; edge++) {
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
}

function joinPartners({ strongest, partner }: Links, peak: Float64Array, weak: number) {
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
export async function aggregate({ graph, rates }: BalanceProblem, x: Float64Array, basins: Components, task: Task) {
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
