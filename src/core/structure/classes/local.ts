// The classes that can be read off each node and its neighbours.
import { areEqual, type Sparse } from '../../numerics/integer/vector.ts';
import { haveEqualInputs } from '../graph.ts';
import { namesAt, type PtNet, type PtPlace, placesOf } from '../ptNet.ts';
import { type Breach, breachBy, type Verdict, verdictOf } from './verdict.ts';

function transitionsWhere(net: PtNet, test: (pre: Sparse, post: Sparse) => boolean): string[] {
  return net.transitions.filter((_, t) => test(net.pre[t], net.post[t]));
}

/** The places with several output transitions that pass the test, each followed by those transitions. */
export function choicesWhere(net: PtNet, test: (consumers: number[], place: number) => boolean): string[] {
  return placesOf(net).flatMap(({ name, consumers }, p) =>
    consumers.size > 1 && test([...consumers.keys()], p) ? [name, ...namesAt(net.transitions, consumers.keys())] : [],
  );
}

function weighted(net: PtNet): Breach[] {
  const nodes = net.transitions.flatMap((name, t) =>
    [...net.pre[t], ...net.post[t]].flatMap(([p, weight]) => (weight > 1 ? [net.places[p], name] : [])),
  );
  return breachBy('Joined by arcs of multiplicity above 1', nodes);
}

export function stateMachine(net: PtNet): Verdict {
  const where = (reason: string, test: (pre: Sparse, post: Sparse) => boolean) =>
    breachBy(reason, transitionsWhere(net, test));
  return verdictOf([
    ...where('Several input places', (pre) => pre.size > 1),
    ...where('Several output places', (_, post) => post.size > 1),
    ...where('No input place', (pre) => pre.size === 0),
    ...where('No output place', (_, post) => post.size === 0),
    ...weighted(net),
  ]);
}

function placesWhere(places: PtPlace[], reason: string, test: (place: PtPlace) => boolean): Breach[] {
  return breachBy(
    reason,
    places.filter(test).map(({ name }) => name),
  );
}

export function looseEnds(places: PtPlace[]): Breach[] {
  return [
    ...placesWhere(places, 'No input transition', ({ producers }) => producers.size === 0),
    ...placesWhere(places, 'No output transition', ({ consumers }) => consumers.size === 0),
  ];
}

export function weightedTSystem(net: PtNet): Verdict {
  const places = placesOf(net);
  return verdictOf([
    ...placesWhere(places, 'Several output transitions', ({ consumers }) => consumers.size > 1),
    ...placesWhere(places, 'Several input transitions', ({ producers }) => producers.size > 1),
    ...looseEnds(places),
  ]);
}

export function markedGraph(net: PtNet): Verdict {
  return verdictOf([...weightedTSystem(net).breaches, ...weighted(net)]);
}

export function freeChoice(net: PtNet): Verdict {
  const nodes = choicesWhere(net, (consumers) => consumers.some((t) => net.pre[t].size > 1));
  return verdictOf([...breachBy('A choice where a transition needs another place too', nodes), ...weighted(net)]);
}

export function equalConflict(net: PtNet): Verdict {
  const nodes = choicesWhere(net, (consumers) => !haveEqualInputs(net, consumers));
  return verdictOf(breachBy('A choice among transitions with different inputs', nodes));
}

export function extendedFreeChoice(net: PtNet): Verdict {
  return verdictOf([...equalConflict(net).breaches, ...weighted(net)]);
}

export function simple(net: PtNet): Verdict {
  const places = placesOf(net);
  const nodes = net.transitions.flatMap((name, t) => {
    const shared = [...net.pre[t].keys()].filter((p) => places[p].consumers.size > 1);
    return shared.length > 1 ? [name, ...namesAt(net.places, shared)] : [];
  });
  return verdictOf([...breachBy('A transition with several shared input places', nodes), ...weighted(net)]);
}

/** Whether one of two transitions needs so many tokens in some place that the other is inhibited. */
function areGuarded({ pre }: PtNet, inhibitions: readonly Sparse[], a: number, b: number): boolean {
  const shutsOut = (t: number, other: number) =>
    [...(inhibitions[other] ?? [])].some(([p, threshold]) => (pre[t].get(p) ?? 0) >= threshold);
  return shutsOut(a, b) || shutsOut(b, a);
}

/** Zuberek, section 2: at each shared place, the transitions that are not guarded from all others form a free choice. */
export function limitedChoice(net: PtNet, inhibitions: readonly Sparse[]): Verdict {
  const inhibitorsOf = (t: number) => inhibitions[t] ?? new Map();
  const nodes = choicesWhere(net, (consumers) => {
    const free = consumers.filter((a) => consumers.some((b) => a !== b && !areGuarded(net, inhibitions, a, b)));
    return !haveEqualInputs(net, free) || free.some((t) => !areEqual(inhibitorsOf(t), inhibitorsOf(free[0])));
  });
  return verdictOf(breachBy('A choice that is neither free nor settled by inhibitor arcs', nodes));
}
