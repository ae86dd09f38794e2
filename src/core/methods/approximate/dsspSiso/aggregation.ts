// Pérez-Jiménez, section 4.2: a part becomes its input machine and its output machine, each as one transition, and
// between them the places that keep the gain, the greatest resistance and the least weighted marking of its paths.
import type { Place, Transition } from '../../../net/schema.ts';
import type { Subnet } from '../../../structure/graph.ts';
import { commonFactor, LEAD_SLACK, leastLeads } from '../../../structure/tSystem.ts';
import type { Task } from '../../../task.ts';
import { meanTimeOf } from '../decomposition/assumptions.ts';
import { arcBetween, type Drafter, joinPieces, type Piece } from '../decomposition/drafter.ts';
import { degreeOver, type StandIn, tokensIn } from '../decomposition/standIn.ts';
import type { Part } from '../decomposition/technique.ts';
import { heldAt, type ReducedSystem } from './reducedSystem.ts';

/** A place that stands for the paths from one machine to another. */
interface Path {
  from: number;
  to: number;
  place: Place;
  given: number;
  taken: number;
}

export async function aggregatePart(
  system: ReducedSystem,
  subnet: Subnet,
  drafter: Drafter,
  task: Task,
): Promise<Part> {
  const { machines, repetitions } = system;
  const { net, transitions } = drafter.model;
  const own = [...machines.keys()].filter((m) => subnet.transitions.includes(machines[m].transitions[0]));
  const crossing = system.links.filter(({ place }) => drafter.cut.has(place));
  const [entry, exit] = own.includes(crossing[0].to) ? crossing : crossing.toReversed();
  const inner = system.links.filter(({ from, to }) => own.includes(from) && own.includes(to));
  const leads = await leastLeads(system, inner, own, task);

  const nameOf = (m: number) => net.places[machines[m].home].name;
  const nodesOf = (m: number) => machines[m].transitions.map((t) => net.transitions[t]);
  const transitionFor = (m: number, priority?: number) => drafter.transition(`[${nameOf(m)}]`, nodesOf(m), 1, priority);
  const ends = new Map([...new Set([entry.to, exit.from])].map((m) => [m, transitionFor(m)]));
  const resistors = new Map<number, Transition>();
  const paths: Path[] = [];
  const addPath = (from: number, to: number) => {
    if (paths.some((path) => path.from === from && path.to === to)) return;
    const factor = commonFactor(repetitions[from], repetitions[to]);
    const [given, taken] = [repetitions[to] / factor, repetitions[from] / factor];
    // Firings are whole, so rounding down forbids none that the paths allow, and cannot stop the net.
    const tokens = Math.floor(leads[from][to] * taken * repetitions[to] + LEAD_SLACK);
    const place = drafter.place(`${nameOf(from)}→${nameOf(to)}`, tokens, [...nodesOf(from), ...nodesOf(to)]);
    paths.push({ from, to, place, given, taken });
  };
  // Paths lead back from the output machine to the input one where the part limits the work in it.
  for (const [from, to] of [
    [entry.to, exit.from],
    [exit.from, entry.to],
  ]) {
    if (from === to || leads[from][to] === Infinity) continue;
    // The resistance of a path is the repetitions of its first transition over the fewest of a later one (lemma 4.2).
    const detour = (m: number) => leads[from][m] + leads[m][to];
    const [resistor] = own
      .filter((m) => detour(m) < Infinity && repetitions[m] < Math.min(repetitions[from], repetitions[to]))
      .sort((a, b) => repetitions[a] - repetitions[b] || detour(a) - detour(b));
    if (resistor === undefined || detour(resistor) > leads[from][to] + LEAD_SLACK) addPath(from, to);
    if (resistor === undefined) continue;
    // It goes first, so that in the whole part it never holds up one side of an immediate choice.
    const first = 1 + Math.max(...transitions.map(({ priority }) => priority));
    resistors.set(resistor, resistors.get(resistor) ?? transitionFor(resistor, first));
    addPath(from, resistor);
    addPath(resistor, to);
  }

  const pathsAlong = (firingsOf: (m: number) => Transition[]): Piece => {
    const at = (m: number) => (ends.has(m) ? firingsOf(m) : [resistors.get(m) ?? []].flat());
    const arcs = paths.flatMap(({ from, to, place, given, taken }) => [
      ...at(from).map((transition) => arcBetween(transition, place, given)),
      ...at(to).map((transition) => arcBetween(place, transition, taken)),
    ]);
    return { places: paths.map(({ place }) => place), transitions: [...resistors.values()], arcs };
  };
  const closingOf = (m: number) => machines[m].closing.map((t) => net.transitions[t]);
  const endOf = (m: number) => [ends.get(m) ?? []].flat();

  const standIns = [...ends].map(([m, { name }]): StandIn => {
    const buffer = tokensIn(net.places[entry.place]);
    const held = machines[m].places.flatMap((p) => {
      const count = heldAt(machines[m], p, entry.place);
      return count ? `${count} * ${tokensIn(net.places[p])}` : [];
    });
    const loadWith = (waiting: string) =>
      degreeOver([
        ...paths.filter(({ to }) => to === m).map(({ place, taken }): [string, number] => [tokensIn(place), taken]),
        ...(m === entry.to ? [[waiting, entry.taken] as [string, number]] : []),
      ]);
    const time = machines[m].transitions.reduce((total, t) => total + meanTimeOf(transitions[t]), 0);
    return {
      transition: name,
      // Several machines in the middle work side by side, which only a rate that grows with the load can show.
      load: m === exit.from && own.length > ends.size + 1 ? loadWith(buffer) : undefined,
      original: { transitions: closingOf(m).map((t) => t.name), load: loadWith([buffer, ...held].join(' + ')) },
      seed: 1 / (time || 1),
    };
  });
  const arcsAtCut = [
    ...endOf(entry.to).map((transition) => arcBetween(net.places[entry.place], transition, entry.taken)),
    ...endOf(exit.from).map((transition) => arcBetween(transition, net.places[exit.place], exit.given)),
  ];
  const heldAtStart = heldAt(machines[entry.to], machines[entry.to].home, entry.place);
  const owedAtStart =
    exit.tokens -
    drafter.model.places[exit.place].tokens -
    heldAt(machines[exit.to], machines[exit.to].home, exit.place);
  return {
    whole: joinPieces(drafter.copy(subnet), pathsAlong(closingOf)),
    reduced: joinPieces({ transitions: [...ends.values()], arcs: arcsAtCut }, pathsAlong(endOf)),
    released: new Map([
      [net.places[entry.place].name, heldAtStart],
      [net.places[exit.place].name, owedAtStart],
    ]),
    standIns,
  };
}
