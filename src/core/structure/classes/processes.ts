import type { Sparse } from '../../numerics/integer/vector.ts';
import type { Task } from '../../task.ts';
import { haveEqualInputs, type Subnet, strongComponents } from '../graph.ts';
import { namesAt, type PtNet, placesOf } from '../ptNet.ts';
import { choicesWhere, looseEnds } from './local.ts';
import { type Breach, breachBy, type Verdict, verdictOf } from './verdict.ts';

export interface Buffer {
  place: number;
  /** The machines that fill it: just one in open processes. */
  from: number[];
  /** The machine that empties it. */
  to: number;
}

/** Strongly connected state machines of one token each, which share out the transitions; other places are buffers. */
export interface Processes {
  machines: Subnet[];
  buffers: Buffer[];
}

/** `processes` is there exactly when the verdict holds. */
export type ProcessVerdict = Verdict & { processes?: Processes };

export function withBuffers(net: PtNet, machines: Subnet[]): Processes {
  const machineOf = new Map(machines.flatMap(({ transitions }, m) => transitions.map((t) => [t, m] as const)));
  const machinesAt = (transitions: Iterable<number>) => [
    ...new Set(Array.from(transitions, (t) => machineOf.get(t) ?? -1)),
  ];
  const inner = new Set(machines.flatMap(({ places }) => places));
  const buffers = placesOf(net).flatMap(({ producers, consumers }, place) =>
    inner.has(place) ? [] : { place, from: machinesAt(producers.keys()), to: machinesAt(consumers.keys())[0] },
  );
  return { machines, buffers };
}

/**
 * Campos and Silva, definitions 3.2 and 3.4. No circuit holds a buffer, so the machines are the net's strongly
 * connected components. They are listed so that every buffer leads to a later one.
 */
export async function openProcesses(net: PtNet, task: Task): Promise<ProcessVerdict> {
  const places = placesOf(net);
  const machines = (await strongComponents(net, task)).filter(({ transitions }) => transitions.length > 0);
  const breaches = [...looseEnds(places), ...machineBreaches(net, machines)];
  if (breaches.length) return verdictOf(breaches);
  const processes = withBuffers(net, machines);
  const isShared = ({ place, from, to }: Buffer) => {
    const own = new Set(machines[to].transitions);
    return from.length > 1 || [...places[place].consumers.keys()].some((t) => !own.has(t));
  };
  const buffers = new Set(processes.buffers.map(({ place }) => place));
  const verdict = verdictOf([
    ...breachBy(
      'A buffer that several machines fill or empty',
      processes.buffers.filter(isShared).map(({ place }) => net.places[place]),
    ),
    ...breachBy(
      'A machine’s choice that depends on a buffer',
      choicesWhere(net, (consumers, p) => !buffers.has(p) && !haveEqualInputs(net, consumers)),
    ),
  ]);
  return verdict.holds ? { ...verdict, processes } : verdict;
}

function machineBreaches(net: PtNet, machines: Subnet[]): Breach[] {
  const offCircuit: number[] = [];
  const branching: number[] = [];
  const unsafe: number[] = [];
  const exposed: number[] = [];
  const sides = placesOf(net);
  for (const { places, transitions } of machines) {
    const own = new Set(places);
    const members = new Set(transitions);
    const isExposed = (p: number) => [...sides[p].producers, ...sides[p].consumers].some(([t]) => !members.has(t));
    exposed.push(...places.filter(isExposed));
    const movesOneToken = (t: number) =>
      [net.pre[t], net.post[t]].every((arcs) => [...arcs].reduce((sum, [p, w]) => sum + (own.has(p) ? w : 0), 0) === 1);
    if (!places.length) offCircuit.push(...transitions);
    else if (!transitions.every(movesOneToken)) branching.push(...transitions.filter((t) => !movesOneToken(t)));
    else if (places.reduce((sum, p) => sum + net.marking[p], 0) !== 1) unsafe.push(...places);
  }
  return [
    ...breachBy('On no circuit, so in no machine', namesAt(net.transitions, offCircuit)),
    ...breachBy('Forks or joins within a circuit', namesAt(net.transitions, branching)),
    ...breachBy('A machine that does not hold exactly one token', namesAt(net.places, unsafe)),
    ...breachBy('On a machine’s circuit, but filled or emptied from outside it', namesAt(net.places, exposed)),
  ];
}

/** How a transition of the machine moves its token. */
export function stepOf({ pre, post }: PtNet, { places }: Subnet, t: number): { from: number; to: number } {
  const own = (arcs: Sparse) => places.find((place) => arcs.has(place)) ?? -1;
  return { from: own(pre[t]), to: own(post[t]) };
}
