// Mean value analysis of a closed product-form network (Reiser and Lavenberg). Its recursion for stations with several
// servers subtracts, and loses all digits after a few dozen customers, so throughputs come from the normalising
// constants instead: X(n) = G(n − 1) / G(n), kept as logarithms.
import type { Task } from '../../../task.ts';

export interface Station {
  demand: number;
  servers: number;
}

function logAdd(a: number, b: number): number {
  const high = Math.max(a, b);
  return high === -Infinity ? high : high + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** The log of a station's weight when it holds 0, 1, … `most` customers. */
function logWeights({ demand, servers }: Station, most: number): Float64Array {
  const weights = new Float64Array(most + 1);
  for (let n = 1; n <= most; n++) weights[n] = weights[n - 1] + Math.log(demand / Math.min(n, servers));
  return weights;
}

/** log G(0) to log G(customers). */
async function logConstants(stations: Station[], customers: number, task: Task): Promise<Float64Array> {
  const delay = stations.reduce((sum, { demand, servers }) => sum + (servers >= customers ? demand : 0), 0);
  let constants = logWeights({ demand: delay, servers: Infinity }, customers);
  for (const station of stations.filter(({ servers }) => servers < customers)) {
    const { demand, servers } = station;
    const [weights, ratio] = [logWeights(station, servers), Math.log(demand / servers)];
    const next = new Float64Array(customers + 1);
    // With all servers busy the weights are geometric, so that part of the convolution is a running sum.
    let saturated = -Infinity;
    for (let n = 0; n <= customers; n++) {
      if (n >= servers) saturated = logAdd(saturated + ratio, weights[servers] + constants[n - servers]);
      next[n] = saturated;
      for (let j = 0; j < servers && j <= n; j++) next[n] = logAdd(next[n], weights[j] + constants[n - j]);
      if (n % 256 === 255 && task.due) await task.pause();
    }
    constants = next;
  }
  return constants;
}

/** The work of one pass over the network, in additions. */
export const costOf = (stations: Station[], customers: number) =>
  customers * stations.reduce((sum, { servers }) => sum + (servers < customers ? servers + 1 : 0), 1);

/** `throughputs[n - 1]` is the cycles per unit of time with n customers. `rounding` bounds their relative error. */
export async function analyseNetwork(stations: Station[], customers: number, task: Task) {
  // In units of the slowest station the logarithms stay small.
  const unit = Math.max(...stations.map(({ demand, servers }) => demand / Math.min(servers, customers)));
  const scaled = stations.map(({ demand, servers }) => ({ demand: demand / unit, servers }));
  const constants = await logConstants(scaled, customers, task);
  const throughputs = Array.from({ length: customers }, (_, n) => Math.exp(constants[n] - constants[n + 1]) / unit);
  const largest = constants.reduce((most, constant) => Math.max(most, Math.abs(constant)), 1);

  const meanQueueAt = async (at: number): Promise<number> => {
    const { demand, servers } = stations[at];
    if (servers >= customers) return demand * throughputs[customers - 1];
    // The arrival theorem: a customer finds the mean queue of the network without it.
    if (servers === 1) return throughputs.reduce((queue, throughput) => throughput * demand * (1 + queue), 0);
    const rest = await logConstants(scaled.toSpliced(at, 1), customers, task);
    const weights = logWeights(scaled[at], customers);
    return weights.reduce(
      (sum, weight, n) => sum + n * Math.exp(weight + rest[customers - n] - constants[customers]),
      0,
    );
  };
  return { throughputs, meanQueueAt, rounding: Number.EPSILON * largest * (costOf(stations, customers) ** 0.5 + 8) };
}
