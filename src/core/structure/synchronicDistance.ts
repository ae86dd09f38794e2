// Campos and Silva, section 4. Two weighted counts of a state machine's firings are in synchronic distance relation
// exactly when they are proportional over all its circuits. The rules of theorems 4.5 and 4.6 then trace each buffer back.

import type { Sparse } from '../numerics/integer/vector.ts';
import type { Buffer, Processes } from './classes/processes.ts';
import { stepOf } from './classes/processes.ts';
import type { Subnet } from './graph.ts';
import { type PtNet, placesOf } from './ptNet.ts';

/** A weighted count of one machine's firings, up to a bounded error: `weights / divisor` by transition. */
interface Count {
  machine: number;
  weights: bigint[];
  divisor: bigint;
}

/** Why two input buffers of a machine drift apart. */
export type Slip =
  /** The machine does not take from them in step. */
  | 'consumption'
  /** Machines that do not pace each other fill them. */
  | 'sources'
  /** One machine paces both, but not in step. */
  | 'production'
  /** They are filled in step, and emptied in step, but in another proportion. */
  | 'proportion';

/** What theorems 4.5 and 4.6 say of one more input buffer of a machine. All numbers are places or machines. */
export interface Reduction {
  buffer: number;
  /** The machine's first input buffer, which this one follows unless they slip. */
  leader: number;
  /** The machines whose firings pace the leader and this buffer. */
  origins: [number, number];
  /** The buffers on the way from there, which the transitivity rule replaces. */
  through: number[];
  slip?: Slip;
}

/** The buffers that can be reduced, or that slip. Some rates make the net ergodic exactly when none slips. */
export function reduceBuffers(net: PtNet, { machines, buffers }: Processes): Reduction[] {
  const places = placesOf(net);
  const counters = machines.map((machine) => circuitCounter(net, machine));
  const countOf = (machine: number, arcs: Sparse): Count => ({
    machine,
    weights: counters[machine](arcs),
    divisor: 1n,
  });
  const taken = ({ place, to }: Buffer) => countOf(to, places[place].consumers);
  const leaderOf = (machine: number) => buffers.find(({ to }) => to === machine);

  /** The count furthest upstream that stays within reach of what the buffer receives. */
  const originOf = ({ place, from: [machine] }: Buffer): { count: Count; through: number[] } => {
    const given = countOf(machine, places[place].producers);
    const input = leaderOf(machine);
    const ratio = input && ratioOf(given, taken(input));
    if (!input || !ratio) return { count: given, through: [] };
    const { count, through } = originOf(input);
    const weights = count.weights.map((weight) => weight * ratio[0]);
    return { count: { ...count, weights, divisor: count.divisor * ratio[1] }, through: [...through, input.place] };
  };

  return buffers.flatMap((buffer): Reduction[] => {
    const leader = leaderOf(buffer.to);
    if (!leader || leader === buffer) return [];
    const [first, second] = [originOf(leader), originOf(buffer)];
    const origins: Reduction['origins'] = [first.count.machine, second.count.machine];
    const out = ratioOf(taken(buffer), taken(leader));
    const into = origins[0] === origins[1] ? ratioOf(second.count, first.count) : undefined;
    let slip: Slip | undefined;
    if (!out) slip = 'consumption';
    else if (!into) slip = origins[0] === origins[1] ? 'production' : 'sources';
    else if (out[0] * into[1] !== out[1] * into[0]) slip = 'proportion';
    const through = [first, second].flatMap((own, at) =>
      own.through.filter((place) => !(at ? first : second).through.includes(place)),
    );
    return [{ buffer: buffer.place, leader: leader.place, origins, through, slip }];
  });
}

/** Moves weights off a spanning tree by potentials on the places, which changes the total of no circuit. */
function circuitCounter(net: PtNet, machine: Subnet): (arcs: Sparse) => bigint[] {
  const steps = machine.transitions.map((t) => ({ t, ...stepOf(net, machine, t) }));
  const tree = new Map<number, (typeof steps)[number] | undefined>([[machine.places[0], undefined]]);
  for (const place of tree.keys()) {
    for (const step of steps) if (step.from === place && !tree.has(step.to)) tree.set(step.to, step);
  }
  return (arcs) => {
    const potential = new Map<number, bigint>();
    const after = ({ t, from }: (typeof steps)[number]) => (potential.get(from) ?? 0n) + BigInt(arcs.get(t) ?? 0);
    for (const [place, step] of tree) potential.set(place, step ? after(step) : 0n);
    return steps.map((step) => after(step) - (potential.get(step.to) ?? 0n));
  };
}

/** `a / b` as a fraction, for two counts of one machine that are proportional. */
function ratioOf(a: Count, b: Count): [bigint, bigint] | undefined {
  const at = b.weights.findIndex((weight) => weight !== 0n);
  const [x, y] = [a.weights[at], b.weights[at]];
  return a.weights.every((weight, t) => weight * y === b.weights[t] * x) ? [x * b.divisor, y * a.divisor] : undefined;
}
