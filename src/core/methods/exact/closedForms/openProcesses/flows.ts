import type { Model } from '../../../../net/model.ts';
import type { Sparse } from '../../../../numerics/integer/vector.ts';
import { stationaryOver } from '../../../../numerics/longRun/smallChain.ts';
import type { Processes } from '../../../../structure/classes/processes.ts';
import { stepOf } from '../../../../structure/classes/processes.ts';
import { type PtNet, placesOf } from '../../../../structure/ptNet.ts';
import type { Task } from '../../../../task.ts';

export interface BufferFlow {
  /** Tokens per unit of time that it receives. */
  inflow: number;
  /** Tokens per unit of time that its consumer takes when no buffer is ever empty. Infinite if it takes no time. */
  capacity: number;
}

export interface Flows {
  /** By transition. */
  throughput: Float64Array;
  /** By transition, its throughput in the saturated system. */
  saturated: Float64Array;
  /** By buffer. */
  buffers: BufferFlow[];
}

/**
 * Section 5: buffers have no say in a machine's choices, so they only scale the throughputs that it has in isolation.
 * A machine that cannot keep up runs at its own pace, which keeps the figures of the buffers behind it true.
 */
export async function flowsOf(model: Model, net: PtNet, { machines, buffers }: Processes, task: Task): Promise<Flows> {
  const places = placesOf(net);
  const speeds = model.transitions.map(
    ({ delay, weight }) => (delay.type === 'exponential' ? delay.rate : weight).constant ?? NaN,
  );
  const [visits, saturated, throughput] = [0, 1, 2].map(() => new Float64Array(speeds.length));
  const tokensBy = (arcs: Sparse, firings: Float64Array) =>
    [...arcs].reduce((total, [t, weight]) => total + weight * firings[t], 0);

  for (const [index, machine] of machines.entries()) {
    const choices = (place: number) => [...places[place].consumers.keys()];
    const jumps = (place: number) => choices(place).map((t) => ({ to: stepOf(net, machine, t).to, rate: speeds[t] }));
    // Weights stand in for rates, and the time so spent before immediate transitions is then left out.
    const shares = await stationaryOver(machine.places, jumps, task);
    let time = 0;
    machine.places.forEach((place, at) => {
      for (const t of choices(place)) visits[t] = shares[at] * speeds[t];
      if (model.transitions[choices(place)[0]].delay.type !== 'immediate') time += shares[at];
    });
    const pace = buffers
      .filter(({ to }) => to === index)
      .map(({ place }) => tokensBy(places[place].producers, throughput) / tokensBy(places[place].consumers, visits))
      .reduce((least, allowed) => Math.min(least, allowed), 1 / time);
    for (const t of machine.transitions) {
      saturated[t] = visits[t] / time;
      throughput[t] = visits[t] * pace;
    }
  }
  return {
    throughput,
    saturated,
    buffers: buffers.map(({ place }) => ({
      inflow: tokensBy(places[place].producers, throughput),
      capacity: tokensBy(places[place].consumers, saturated),
    })),
  };
}
