// Pérez-Jiménez, section 3.1.1. The reduction is by place, so that timed transitions in conflict stay together.

import type { Model } from '../../../net/model.ts';
import { isImmediate } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import { stepOf } from '../../../structure/classes/processes.ts';
import type { Subnet } from '../../../structure/graph.ts';
import type { PtNet } from '../../../structure/ptNet.ts';
import { meanTimeOf } from '../decomposition/assumptions.ts';
import { arcBetween, type Drafter, joinPieces, type Piece } from '../decomposition/drafter.ts';
import { degreeOver, type StandIn, tokensIn } from '../decomposition/standIn.ts';

interface Move {
  t: number;
  from: number;
  to: number;
}

/** A state machine by the moves of its token, and what is left of it when it is reduced. */
export interface Outline {
  machine: Subnet;
  moves: Move[];
  /** The places where the token waits for a timed transition. */
  timed: number[];
  /** The places that an observable transition leaves: one with an arc to or from a buffer. */
  kept: Set<number>;
}

export function outlineOf(net: PtNet, model: Model, machine: Subnet): Outline {
  const moves = machine.transitions.map((t) => ({ t, ...stepOf(net, machine, t) }));
  const timed = [...new Set(moves.filter(({ t }) => !isImmediate(model.transitions[t])).map(({ from }) => from))];
  const kept = new Set(moves.filter(({ t }) => net.pre[t].size + net.post[t].size > 2).map(({ from }) => from));
  // An immediate transition cannot stand for hidden time, so the last timed ones before it are observed too.
  for (const p of kept) if (!timed.includes(p)) for (const { from, to } of moves) if (to === p) kept.add(from);
  return { machine, moves, timed, kept };
}

/** By hidden place, the probability of each kept place to be the next: equation 1, which shorts one node at a time. */
function branchingOf({ machine, moves, kept }: Outline, model: Model): Map<number, Map<number, number>> {
  const add = (row: Map<number, number>, p: number, amount: number) => row.set(p, (row.get(p) ?? 0) + amount);
  const rows = new Map(machine.places.filter((p) => !kept.has(p)).map((p) => [p, new Map<number, number>()]));
  for (const { t, from, to } of moves) {
    const [row, transition] = [rows.get(from), model.transitions[t]];
    if (row) add(row, to, isImmediate(transition) ? (transition.weight.constant ?? 1) : 1 / meanTimeOf(transition));
  }
  for (const [shorted, onward] of rows) {
    onward.delete(shorted);
    const total = sum([...onward.values()]);
    for (const [p, amount] of onward) onward.set(p, amount / total);
    for (const row of rows.values()) {
      const share = row.get(shorted) ?? 0;
      if (row.delete(shorted)) for (const [p, probability] of onward) add(row, p, share * probability);
    }
  }
  return rows;
}

/**
 * The machine with its observable transitions, which follow each other with the same probabilities as before. A hidden
 * place stays only where the way branches. The arcs to buffers outside the cut are left to the caller.
 */
export function reduceMachine(net: PtNet, outline: Outline, drafter: Drafter): { piece: Piece; standIns: StandIn[] } {
  const { model } = drafter;
  const { places, transitions } = model.net;
  const { machine, timed, kept } = outline;
  const branching = branchingOf(outline, model);
  const moves = outline.moves.filter(({ from }) => kept.has(from));
  const entryFor = (p: number) => {
    const next = [...(branching.get(p)?.keys() ?? [])];
    return next.length === 1 ? next[0] : p;
  };
  const start = entryFor(machine.places.find((p) => net.marking[p]) ?? -1);
  const left = [...new Set([...kept, start, ...moves.map(({ to }) => entryFor(to))])];

  const routes = left.flatMap((p) =>
    [...(branching.get(p) ?? [])].map(([next, probability]) => {
      const [from, to] = [places[p], places[next]];
      const route = drafter.transition(`${from.name}→${to.name}`, [from, to], probability);
      return { transitions: [route], arcs: [arcBetween(from, route), arcBetween(route, to)] };
    }),
  );
  const shortcuts = moves
    .filter(({ to }) => !left.includes(to))
    .map(({ t, to }) => arcBetween(transitions[t], places[entryFor(to)]));
  const copy = drafter.copy({ places: left, transitions: moves.map(({ t }) => t) });
  const marked = copy.places.map((place, at) => ({ ...place, tokens: Number(left[at] === start) }));

  const hiddenBefore = (next: number) => timed.filter((p) => branching.get(p)?.has(next));
  const nextAfter = ({ to }: Move) => [...(branching.get(to)?.keys() ?? [to])];
  const isAlone = (move: Move) =>
    timed.includes(move.from) && moves.every((other) => other === move || other.from !== move.from);
  const followersOf = (move: Move) => {
    const next = moves.filter(({ from }) => nextAfter(move).includes(from));
    const onlyWaitsForIt = (follower: Move) =>
      isAlone(follower) &&
      net.pre[follower.t].size === 1 &&
      hiddenBefore(follower.from).length > 0 &&
      moves.every((other) => other === move || !nextAfter(other).includes(follower.from));
    const isUnseen = isAlone(move) && net.post[move.t].size === 1 && next.every(onlyWaitsForIt);
    return isUnseen ? next.map(({ t }) => transitions[t].name) : [];
  };
  const standIns = moves.flatMap((move): StandIn[] => {
    const { t, from } = move;
    const before = hiddenBefore(from).map((p) => `${branching.get(p)?.get(from)} * ${tokensIn(places[p])}`);
    const followers = followersOf(move);
    if (!before.length && !followers.length) return [];
    const { name } = transitions[t];
    const buffers = [...net.pre[t]].filter(([p]) => p !== from);
    const load = buffers.length ? degreeOver(buffers.map(([p, taken]) => [tokensIn(places[p]), taken])) : '1';
    const original = { transitions: [name], load, turn: [tokensIn(places[from]), ...before].join(' + ') };
    return [
      { transition: name, original, followers, seed: 1 / (meanTimeOf(model.transitions[t]) * (1 + before.length)) },
    ];
  });
  return { piece: joinPieces({ ...copy, places: marked }, { arcs: shortcuts }, ...routes), standIns };
}
