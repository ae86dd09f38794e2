// Pérez-Jiménez, section 4.1. A state machine reduces to one transition when it works in rounds that are all alike: it
// takes the same tokens on every path, and only then gives, again the same on every path. Labelling each place with what
// the round has moved so far tests both the rank condition (property 4.1) and the paths (definition 4.1), from any marking.

import { areEqual, type Sparse } from '../numerics/integer/vector.ts';
import { stepOf } from './classes/processes.ts';
import type { Breach } from './classes/verdict.ts';
import type { Subnet } from './graph.ts';
import { namesAt, type PtNet } from './ptNet.ts';

/** Tokens by buffer. */
interface Moved {
  taken: Sparse;
  given: Sparse;
}

export interface Rounds {
  /** The arcs of the transition that stands for the machine. */
  round: Moved;
  /** By place of the machine, what the round has moved when the token is there. */
  soFar: Map<number, Moved>;
  /** The transitions that give first. Each round fires exactly one of them. */
  closing: number[];
}

const NOTHING: Moved = { taken: new Map(), given: new Map() };

const areAlike = (a: Moved, b: Moved) => areEqual(a.taken, b.taken) && areEqual(a.given, b.given);

/** `buffers` are those that join the machine to others; it must take from one and give to one. */
export function roundsOf(net: PtNet, machine: Subnet, buffers: ReadonlySet<number>): Rounds | Breach {
  const plus = (before: Sparse, arcs: Sparse): Sparse => {
    const after = new Map(before);
    for (const [p, weight] of arcs) if (buffers.has(p)) after.set(p, (after.get(p) ?? 0) + weight);
    return after;
  };
  const steps = machine.transitions.map((t) => ({
    t,
    ...stepOf(net, machine, t),
    takes: [...net.pre[t].keys()].some((p) => buffers.has(p)),
    gives: [...net.post[t].keys()].some((p) => buffers.has(p)),
  }));

  const afterGiving = new Set(steps.filter(({ gives }) => gives).map(({ to }) => to));
  for (const p of afterGiving) for (const { from, to, takes } of steps) if (from === p && !takes) afterGiving.add(to);
  const start = steps.find(({ from, takes }) => takes && afterGiving.has(from))?.from ?? machine.places[0];

  const soFar = new Map<number, Moved>();
  const closing = new Set<number>();
  const ends = new Set([start]);
  const pending: [number, Moved][] = [[start, NOTHING]];
  for (const [p, moved] of pending) {
    for (const { t, to, takes, gives } of steps.filter(({ from }) => from === p)) {
      const begins = takes && moved.given.size > 0;
      if (begins) ends.add(p);
      const before = begins ? NOTHING : moved;
      if (gives && !before.given.size) closing.add(t);
      const after = { taken: plus(before.taken, net.pre[t]), given: plus(before.given, net.post[t]) };
      const known = soFar.get(to);
      if (known && !areAlike(known, after)) {
        const reason = 'The tokens taken and given on the way here depend on the path through the machine';
        return { reason, nodes: [net.places[to]] };
      }
      if (!known) pending.push([to, after]);
      soFar.set(to, after);
    }
  }
  const rounds = [...ends].map((p) => soFar.get(p) ?? NOTHING);
  if (rounds.every((round) => areAlike(round, rounds[0]))) return { round: rounds[0], soFar, closing: [...closing] };
  const takers = steps.filter(({ from }) => ends.has(from)).map(({ t }) => t);
  return {
    reason: 'These take after their machine has given, and begin rounds that move different tokens',
    nodes: namesAt(net.transitions, takers),
  };
}
