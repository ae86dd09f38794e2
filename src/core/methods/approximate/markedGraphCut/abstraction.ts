import type { Subnet } from '../../../structure/graph.ts';
import { leastLeads, type TSystem } from '../../../structure/tSystem.ts';
import type { Task } from '../../../task.ts';
import { meanTimeOf } from '../decomposition/assumptions.ts';
import { arcBetween, type Drafter, joinPieces } from '../decomposition/drafter.ts';
import { degreeOver, type StandIn, tokensIn } from '../decomposition/standIn.ts';
import type { Part } from '../decomposition/technique.ts';

/**
 * Reduced, a part keeps its border: the transitions at the cut. The paths from one of them to another become an
 * abstracting place with the fewest tokens of any. That place is implicit in the whole part, so the firing sequences
 * and the markings of all that is kept do not change.
 */
export async function abstractPart(system: TSystem, subnet: Subnet, drafter: Drafter, task: Task): Promise<Part> {
  const { net, transitions } = drafter.model;
  const atCut = new Set([...drafter.cut].flatMap((p) => [system.links[p].from, system.links[p].to]));
  const border = subnet.transitions.filter((t) => atCut.has(t));
  const hidden = subnet.transitions.filter((t) => !atCut.has(t));
  const inner = subnet.places.map((p) => system.links[p]);
  const kept = inner.filter(({ from, to }) => atCut.has(from) && atCut.has(to));
  const lost = inner.filter((link) => !kept.includes(link));
  const unseen = await leastLeads(system, lost, hidden, task);
  const least = await leastLeads(system, inner, subnet.transitions, task);

  const isNeeded = (a: number, b: number) =>
    a !== b &&
    unseen[a][b] < Infinity &&
    !kept.some(({ from, to, tokens }) => from === a && to === b && tokens <= unseen[a][b]) &&
    !border.some((c) => c !== a && c !== b && least[a][c] + least[c][b] <= unseen[a][b]);
  const abstracting = border.flatMap((a) =>
    border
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
  const standIns = border
    .filter((t) => lost.some(({ to }) => to === t))
    .map((t): StandIn => {
      const { name } = transitions[t];
      const inputs = [
        ...system.links
          .filter(({ from, to }) => to === t && from !== t && atCut.has(from))
          .map(({ place }) => net.places[place]),
        ...abstracting.filter(({ to }) => to.name === name).map(({ place }) => place),
      ];
      const load = degreeOver(inputs.map((place) => [tokensIn(place), 1]));
      const time = meanTimeOf(transitions[t]) + hiddenTime / (hidden.length + border.length);
      return { transition: name, load, original: { transitions: [name], load }, seed: 1 / (time || 1) };
    });
  return {
    whole: joinPieces(drafter.copy(subnet), added),
    reduced: joinPieces(drafter.copy({ places: kept.map(({ place }) => place), transitions: border }), added),
    standIns,
  };
}
