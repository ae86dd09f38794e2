import type { Objection } from '../../../net/objection.ts';
import type { Processes } from '../../../structure/classes/processes.ts';
import { breachBy } from '../../../structure/classes/verdict.ts';
import type { Subnet } from '../../../structure/graph.ts';
import type { PtNet } from '../../../structure/ptNet.ts';
import { type Rounds, roundsOf } from '../../../structure/rounds.ts';
import { type Link, type TSystem, tSystemOf } from '../../../structure/tSystem.ts';
import { objectionsFrom } from '../decomposition/assumptions.ts';

/** The weighted T-system that has a transition for each machine, and the buffers between them (theorem 4.1). */
export interface ReducedSystem extends TSystem {
  machines: (Subnet & Rounds & { home: number })[];
}

export function reducedSystemOf(net: PtNet, processes: Processes): ReducedSystem | Objection[] {
  const shared = processes.buffers.filter(({ from }) => from.length > 1).map(({ place }) => net.places[place]);
  const objections = objectionsFrom(breachBy('Buffers that several machines fill', shared));
  // A machine's buffers to itself are implicit, or else they stop it (section 4).
  const buffers = processes.buffers.filter(({ from, to }) => from.some((m) => m !== to));
  const between = new Set(buffers.map(({ place }) => place));
  const machines = processes.machines.flatMap((machine) => {
    const home = machine.places.find((p) => net.marking[p]) ?? -1;
    const rounds = roundsOf(net, machine, between);
    if ('round' in rounds) return { ...machine, ...rounds, home };
    objections.push(
      ...objectionsFrom([rounds], `The machine of ${net.places[home]} does not reduce to one transition. `),
    );
    return [];
  });
  if (objections.length) return objections;

  const links = buffers.map(({ place, from: [from], to }): Link => {
    const [producer, consumer] = [machines[from], machines[to]];
    const given = producer.round.given.get(place) ?? 0;
    const taken = consumer.round.taken.get(place) ?? 0;
    // A round under way is finished if it has begun to give, and otherwise undone.
    const begun = producer.soFar.get(producer.home)?.given;
    const owed = begun?.size ? given - (begun.get(place) ?? 0) : 0;
    return {
      place,
      from,
      to,
      given,
      taken,
      tokens: net.marking[place] + owed + heldAt(consumer, consumer.home, place),
    };
  });
  return { ...tSystemOf(machines.length, links), machines };
}

/** The tokens of a buffer that a machine has taken, and for which it has given nothing yet, when its token is at `p`. */
export function heldAt({ soFar }: Rounds, p: number, buffer: number): number {
  const moved = soFar.get(p);
  return moved && !moved.given.size ? (moved.taken.get(buffer) ?? 0) : 0;
}
