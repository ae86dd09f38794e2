// Campos, theorem 5.1: the net is no faster than any of its P-components alone, with L(t) servers at each transition.
// Such a component is a product-form queueing network. The optimum of LPP2 need not be the slowest, so others are tried.
import type { Sparse } from '../../../numerics/integer/vector.ts';
import { namesAt } from '../../../structure/ptNet.ts';
import { pSemiflows } from '../../../structure/semiflows.ts';
import { type Basis, cycleAnalysis } from '../basis.ts';
import { type NamedSemiflow, nameSemiflow } from '../nameSemiflow.ts';
import { timeSemiflow, workByPlace } from '../slowestSemiflow.ts';
import { analyseNetwork, costOf, type Station } from './closedNetwork.ts';

interface QueueingStation extends Station {
  /** Several when they race. */
  transitions: string[];
  /** The share of its servers that are busy. */
  utilisation: number;
  /** Customers waiting or in service. Absent in a network too large for it to be worth working out. */
  meanQueue?: number;
}

declare module '../../solution.ts' {
  interface Explanations {
    'bounds-queueing': {
      /** The slowest P-component. Its `tokens` are the customers, and its `cycleTime` ignores queueing. */
      component: NamedSemiflow;
      /** Empty when every component had too many customers to analyse. */
      stations: QueueingStation[];
      /** Cycles per unit of time as customers are added, up to all of them; a sample where they are many. */
      curve: { customers: number; throughput: number }[];
      /** With queueing. */
      cycleTime: number;
      components: { found: number; complete: boolean };
    };
  }
}

const ALLOWANCE = { items: 200, steps: 2e6 };
/** Additions for all components together: about a third of a second. */
const MOST_WORK = 4e6;
const CURVE_POINTS = 100;

export const queueingBounds = cycleAnalysis({
  id: 'bounds-queueing',
  isMarkovian: true,
  objections: ({ notFreeChoice }) => notFreeChoice,

  async find(basis, task) {
    const { net, bottleneck } = basis;
    const listing = await pSemiflows(net, task, ALLOWANCE);
    const work = workByPlace(net, basis.demands);
    const candidates = [bottleneck.weights, ...listing.items].map((weights) => {
      const semiflow = timeSemiflow(weights, net, work);
      const stations = stationsOf(weights, basis);
      const inSequence = stations.reduce((sum, { demand, servers }) => sum + demand / servers, 0);
      return { semiflow, stations, inSequence };
    });

    let slowest: ((typeof candidates)[number] & Awaited<ReturnType<typeof analyseNetwork>>) | undefined;
    let [cycleTime, workLeft, complete] = [0, MOST_WORK, listing.complete];
    for (const candidate of candidates.sort((a, b) => b.inSequence - a.inSequence)) {
      // By theorem 4.2, neither this component nor a later one can be slower.
      if (candidate.inSequence <= cycleTime) break;
      const { stations, semiflow } = candidate;
      if (costOf(stations, semiflow.tokens) > workLeft) {
        complete = false;
        continue;
      }
      workLeft -= costOf(stations, semiflow.tokens);
      const analysis = await analyseNetwork(stations, semiflow.tokens, task);
      const time = (1 - analysis.rounding) / analysis.throughputs[semiflow.tokens - 1];
      if (time > cycleTime) [slowest, cycleTime] = [{ ...candidate, ...analysis }, time];
    }

    const stations: QueueingStation[] = [];
    for (const [at, station] of slowest?.stations.entries() ?? []) {
      if (slowest && station.servers > 1) workLeft -= costOf(slowest.stations, slowest.semiflow.tokens);
      const meanQueue = workLeft >= 0 || station.servers === 1 ? await slowest?.meanQueueAt(at) : undefined;
      stations.push({ ...station, utilisation: station.demand / station.servers / cycleTime, meanQueue });
    }
    const explanation = {
      component: nameSemiflow(slowest?.semiflow ?? bottleneck, basis),
      stations,
      curve: sample(slowest?.throughputs ?? []),
      cycleTime: cycleTime || bottleneck.cycleTime,
      components: { found: listing.items.length, complete },
    };
    return { shortestCycle: cycleTime, explanation: { 'bounds-queueing': explanation } };
  },
});

function stationsOf(places: Sparse, { net, demands, livenessBounds }: Basis) {
  return net.choices
    .filter(([t]) => demands[t] > 0 && [...net.pre[t].keys()].some((p) => places.has(p)))
    .map((choice) => ({
      transitions: namesAt(net.transitions, choice),
      demand: choice.reduce((sum, t) => sum + demands[t], 0),
      servers: livenessBounds[choice[0]],
    }));
}

function sample(throughputs: number[]) {
  const count = Math.min(CURVE_POINTS, throughputs.length);
  return Array.from({ length: count }, (_, at) => {
    const customers = count > 1 ? 1 + Math.round((at * (throughputs.length - 1)) / (count - 1)) : 1;
    return { customers, throughput: throughputs[customers - 1] };
  });
}
