// The multiset-of-circuits bound for live and safe free-choice nets (Campos, section 4.2). A walk follows one token,
// takes each choice as it falls, and picks a branch at each fork. docs/bounds.md has the formulation and its proof.

import { objectionBy } from '../../../net/objection.ts';
import { attempt } from '../../../numerics/integer/budget.ts';
import { algebraBudget } from '../../../structure/algebra.ts';
import { type Groundwork, nodesOf } from '../../../structure/groundwork/groundwork.ts';
import { placesOf, withPlaces } from '../../../structure/ptNet.ts';
import type { Task } from '../../../task.ts';
import { type Basis, cycleAnalysis } from '../basis.ts';
import { movesOf } from './moves.ts';
import { cycleTimeOf, slowestWalk, type Walk } from './slowestWalk.ts';

export interface Circuit {
  /** In order. Each place follows the transition of the same index. */
  transitions: string[];
  places: string[];
  /** The sum of its mean delays. */
  delay: number;
  /** How often the walk goes round it in one cycle, which is one firing of the net's first transition. */
  times: number;
}

declare module '../../solution.ts' {
  interface Explanations {
    'bounds-circuits': {
      /** Empty when the net was too large to search. */
      circuits: Circuit[];
      /** The sum of `times` × `delay`. */
      cycleTime: number;
    };
  }
}

export const circuitsBounds = cycleAnalysis({
  id: 'bounds-circuits',
  objections: (groundwork) => (groundwork.notFreeChoice.length ? groundwork.notFreeChoice : unsafety(groundwork)),

  async find(basis, task) {
    const walk = basis.isMarkedGraph ? bottleneckWalk(basis) : await searchWalk(basis, task);
    const cycleTime = cycleTimeOf(walk, basis.net.means);
    return {
      shortestCycle: cycleTime,
      explanation: { 'bounds-circuits': { circuits: circuitsOf(walk, basis), cycleTime } },
    };
  },
});

function unsafety({ net, tokenBounds }: Groundwork) {
  const unsafe = placesOf(net).flatMap(({ consumers }, p) =>
    net.origins[p].role === 'place' && consumers.size > 0 && tokenBounds[p] > 1 ? [p] : [],
  );
  return objectionBy('It needs a safe net, but more than one token can lie in', nodesOf(net, unsafe));
}

async function searchWalk({ net, visits, tokenBounds, bottleneck }: Basis, task: Task): Promise<Walk> {
  // In a safe net, spare servers and spare room hold nothing back.
  const kept = [...net.places.keys()].filter((p) => tokenBounds[p] === 1);
  const places = placesOf(net);
  const safe = {
    ...net,
    ...withPlaces(
      net,
      kept.map((p) => places[p]),
    ),
  };
  const favoured = new Set([...bottleneck.weights.keys()].map((p) => kept.indexOf(p)));
  const budget = algebraBudget(task);
  const walk = await attempt(async () =>
    slowestWalk(await movesOf(safe, visits, budget), { ...net, visits }, favoured, budget),
  );
  return walk?.map((move) => ({ ...move, place: kept[move.place] })) ?? [];
}

/** Without choices a walk is one circuit, and LPP2 has found the slowest. */
function bottleneckWalk({ net, bottleneck: { weights, tokens } }: Basis): Walk {
  const places = placesOf(net);
  return [...weights.keys()].map((place) => {
    const [[transition], [to]] = [places[place].producers.keys(), places[place].consumers.keys()];
    return { transition, place, from: transition, to, progress: net.marking[place], times: 1 / tokens };
  });
}

/** Peels circuits off the walk until nothing but rounding is left. */
function circuitsOf(walk: Walk, { net }: Basis): Circuit[] {
  const left = new Map(walk.map((move) => [move, move.times]));
  const busiest = (moves: Walk) => moves.reduce((a, b) => ((left.get(b) ?? 0) > (left.get(a) ?? 0) ? b : a));
  const circuits: Circuit[] = [];
  while (left.size) {
    const path = [busiest([...left.keys()])];
    let start = -1;
    for (let last = path[0]; ; path.push(last)) {
      const { to } = last;
      start = path.findIndex(({ from }) => from === to);
      const onward = [...left.keys()].filter(({ from }) => from === to);
      if (start >= 0 || !onward.length) break;
      last = busiest(onward);
    }
    const round = path.slice(start);
    const times = Math.min(...round.map((move) => left.get(move) ?? 0));
    for (const move of round) {
      const rest = (left.get(move) ?? 0) - times;
      if (rest > 1e-12 * move.times) left.set(move, rest);
      else left.delete(move);
    }
    if (start < 0) continue;
    circuits.push({
      transitions: round.map(({ transition }) => net.transitions[transition]),
      places: round.map(({ place }) => net.places[place]),
      delay: round.reduce((sum, { transition }) => sum + net.means[transition], 0),
      times,
    });
  }
  return circuits;
}
