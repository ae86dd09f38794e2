// The nets of Campos (section 3.1) have infinite servers, fixed routing at conflicts, and no pre-emption.
// This file turns a model into such a net where that changes no throughput, and says why not elsewhere.

import { meanOf } from '../../net/delays/moments.ts';
import type { Model, ModelTransition } from '../../net/model.ts';
import { isTimed } from '../../net/model.ts';
import { type Objection, objectionBy } from '../../net/objection.ts';
import type { Sparse } from '../../numerics/integer/vector.ts';
import { listNames } from '../../text.ts';
import { conflictSets } from '../graph.ts';
import { incidenceRows, type PtNet, type PtPlace, placesOf, ptNetOf, withPlaces } from '../ptNet.ts';

/** What a place stands for: itself, the free room of the place `node`, or the servers of the transition `node`. */
export interface Origin {
  role: 'place' | 'capacity' | 'servers';
  node: string;
}

export interface Routing {
  /** Transitions with the same inputs. Every transition is in one group, perhaps alone. */
  choices: number[][];
  /** By transition: it wins its choice in proportion to this. */
  weights: number[];
}

/** The model's places and transitions keep their indices; complementary and self-loop places follow. */
export interface RoutedNet extends PtNet, Routing {
  origins: Origin[];
  /** By transition, the mean time for which it holds its tokens. In a race that is the mean time of the race. */
  means: number[];
}

/** The most clocks that it may run. */
export const serversOf = ({ inputs, servers }: ModelTransition) =>
  inputs.some(({ multiplicity }) => multiplicity.constant !== 0) ? servers : 1;

export const neverFires = ({ guard, weight, delay }: ModelTransition) =>
  guard?.constant === 0 || weight.constant === 0 || meanOf(delay) === Infinity;

/** The arcs of a place without self-loops whose tokens each transition changes by the given amount. */
export function arcsOfChanges(changes: Sparse): Pick<PtPlace, 'producers' | 'consumers'> {
  const side = (sign: number) => new Map([...changes].flatMap(([t, by]) => (by * sign > 0 ? [[t, by * sign]] : [])));
  return { producers: side(1), consumers: side(-1) };
}

/** The net means what the model does only if there is no obstacle. */
export function routedNetOf(model: Model): { net: RoutedNet; obstacles: Objection[] } {
  const { transitions } = model;
  const own = ptNetOf(model);
  const places = placesOf(own);
  const origins = own.places.map((node): Origin => ({ role: 'place', node }));
  const obstacles = featureObstacles(model);

  incidenceRows(own).forEach((changes, p) => {
    const { name, capacity, tokens } = model.places[p];
    const { producers, consumers } = arcsOfChanges(changes);
    const room = { name: `room in ${name}`, tokens: capacity - tokens, consumers: producers, producers: consumers };
    if (capacity === Infinity || !room.consumers.size) return;
    places.push(room);
    origins.push({ role: 'capacity', node: name });
    // The room would limit their enabling degree, which a capacity does not.
    const fillers = [...room.consumers.keys()].map((t) => transitions[t]).filter((t) => isTimed(t) && serversOf(t) > 1);
    const fault = `The capacity of ${name} is no complementary place, as it is filled by several servers at once`;
    obstacles.push(...objectionBy(fault, namesOf(fillers)));
  });

  const bounded = withPlaces(own, places);
  const choices: number[][] = [];
  for (const set of conflictSets(bounded)) {
    const members = set.transitions.map((t) => transitions[t]);
    if (members.length > 1 && members.some(isTimed)) obstacles.push(...raceObstacles(members, set.isEqual));
    const groups = new Map<string, number[]>();
    for (const t of set.transitions) {
      const key = [...bounded.pre[t]].sort(([a], [b]) => a - b).join(' ');
      if (!groups.get(key)?.push(t)) groups.set(key, [t]);
    }
    choices.push(...groups.values());
  }

  const weights = transitions.map(
    ({ delay, weight }) => (delay.type === 'exponential' ? delay.rate : weight).constant ?? 1,
  );
  const means = transitions.map(({ delay }) => meanOf(delay));
  for (const choice of choices) {
    const members = choice.map((t) => transitions[t]);
    if (!members.some(isTimed)) {
      const highest = Math.max(...members.map(({ priority }) => priority));
      const starved = members.filter(({ priority }) => priority < highest);
      obstacles.push(...objectionBy('The net is not live, as a higher priority always goes before', namesOf(starved)));
      continue;
    }
    const rate = choice.reduce((total, t) => total + weights[t], 0);
    if (choice.length > 1) for (const t of choice) means[t] = 1 / rate;
    const [{ name }, tokens] = [members[0], serversOf(members[0])];
    if (tokens === Infinity) continue;
    const loop = new Map(choice.map((t) => [t, 1]));
    places.push({ name: `servers of ${name}`, tokens, consumers: loop, producers: loop });
    origins.push({ role: 'servers', node: name });
  }
  return { net: { ...withPlaces(own, places), origins, choices, weights, means }, obstacles };
}

const namesOf = (transitions: ModelTransition[]) => transitions.map(({ name }) => name);

function featureObstacles({ transitions }: Model): Objection[] {
  const where = (fault: string, test: (transition: ModelTransition) => boolean) =>
    objectionBy(fault, namesOf(transitions.filter(test)));
  return [
    ...where('It allows no inhibitor arcs', ({ inhibitors }) => inhibitors.length > 0),
    ...where('It allows no guards', ({ guard }) => guard !== undefined && guard.constant === undefined),
    ...where(
      'It allows no rates, weights or multiplicities that read the marking',
      ({ delay, weight, inputs, outputs }) => {
        const quantities = [weight, ...[...inputs, ...outputs].map(({ multiplicity }) => multiplicity)];
        return Number.isNaN(meanOf(delay)) || quantities.some(({ constant }) => constant === undefined);
      },
    ),
    ...where('The net is not live, as a rate, weight or guard of 0 stops', neverFires),
    ...where(
      'A mean delay says little of a clock that is resampled and not exponential',
      (t) => isTimed(t) && t.memory === 'resample' && t.delay.type !== 'exponential',
    ),
  ];
}

/** Exponential transitions that always run as many clocks each are one server followed by a fixed choice. */
function raceObstacles(rivals: ModelTransition[], haveEqualInputs: boolean): Objection[] {
  const faults = [
    !haveEqualInputs && 'their inputs differ',
    rivals.some(({ delay }) => delay.type !== 'exponential') && 'not all are exponential',
    new Set(rivals.filter(isTimed).map(serversOf)).size > 1 && 'their server counts differ',
    rivals.some((t) => isTimed(t) && t.memory === 'repeat') && 'a pre-empted delay is repeated',
  ].filter((fault) => fault !== false);
  if (!faults.length) return [];
  const nodes = namesOf(rivals);
  const message = `${listNames(nodes)} compete for tokens or room in a race that is no fixed choice: ${listNames(faults)}.`;
  return [{ message, nodes }];
}
