import type { Subnet } from '../../../structure/graph.ts';
import { leastLeads, type TSystem } from '../../../structure/tSystem.ts';
import type { Task } from '../../../task.ts';
import { meanTimeOf } from '../decomposition/assumptions.ts';
import { arcBetween, type Drafter, joinPieces } from '../decomposition/drafter.ts';
import { degreeOver, type StandIn, tokensIn } from '../decomposition/standIn.ts';
import type { Part } from '../decomposition/technique.ts';

/**
 * Reduced, a part keeps its observed transitions, above all those at the cut. The paths from one to another become an
 * abstracting place with the fewest tokens of any. That place is implicit in the whole part, so the firing sequences
 * and the markings of all that is kept do not change.
 */
export async function abstractPart(
  system: TSystem,
  subnet: Subnet,
  observed: ReadonlySet<number>,
  drafter: Drafter,
  task: Task,
): Promise<Part> {
  const { net, transitions } = drafter.model;
  const seen = subnet.transitions.filter((t) => observed.has(t));
  const hidden = subnet.transitions.filter((t) => !observed.has(t));
  const inner = subnet.places.map((p) => system.links[p]);
  const kept = inner.filter(({ from, to }) => observed.has(from) && observed.has(to));
  const lost = inner.filter((link) => !kept.includes(link));
  const unseen = await leastLeads(system, lost, hidden, task);
  const least = await leastLeads(system, inner, subnet.transitions, task);

  const isNeeded = (a: number, b: number) =>
    a !== b &&
    unseen[a][b] < Infinity &&
    !kept.some(({ from, to, tokens }) => from === a && to === b && tokens <= unseen[a][b]) &&
    !seen.some((c) => c !== a && c !== b && least[a][c] + least[c][b] <= unseen[a][b]);
  const abstracting = seen.flatMap((a) =>
    seen
      .filter((b) => isNeeded(a, b))
      .map((b) => {
        const [from, to] = [net.transitions[a], net.transitions[b]];
        return { from, to, place: drafter.place(`${from.name}→${to.name}`, unseen[a][b], [from, to]) };
      }),
  );
  const added = {
    places: abstracting.map(({ place }) => place),
    arcs: abstracting.flatMap(({ from, to, place }) => [arcBetween(from, place), arcBetween(place, to)]),
  };

  const hiddenTime = hidden.reduce((total, t) => total + meanTimeOf(transitions[t]), 0);
  const standIns = seen
    .filter((t) => lost.some(({ to }) => to === t))
    .map((t): StandIn => {
      const { name } = transitions[t];
      const inputs = [
        ...system.links
          .filter(({ from, to }) => to === t && from !== t && observed.has(from))
          .map(({ place }) => net.places[place]),
        ...abstracting.filter(({ to }) => to.name === name).map(({ place }) => place),
      ];
      const load = degreeOver(inputs.map((place) => [tokensIn(place), 1]));
      const time = meanTimeOf(transitions[t]) + hiddenTime / (hidden.length + seen.length);
      return { transition: name, load, original: { transitions: [name], load }, seed: 1 / (time || 1) };
    });
  return {
    whole: joinPieces(drafter.copy(subnet), added),
    reduced: joinPieces(drafter.copy({ places: kept.map(({ place }) => place), transitions: seen }), added),
    standIns,
  };
}
