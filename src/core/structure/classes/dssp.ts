// Pérez-Jiménez, definition 2.1. Finding the machines is an exact cover: each transition needs one input and one output
// place of its own machine. Machines are grown one at a time, shortest circuits first, so that they come out small.
import { attempt, Budget } from '../../numerics/integer/budget.ts';
import type { Sparse } from '../../numerics/integer/vector.ts';
import type { Task } from '../../task.ts';
import { ascending, haveEqualInputs, type Subnet } from '../graph.ts';
import { namesAt, type PtNet, type PtPlace, placesOf } from '../ptNet.ts';
import { looseEnds } from './local.ts';
import { type ProcessVerdict, withBuffers } from './processes.ts';
import { breachBy, UNDECIDED, verdictOf } from './verdict.ts';

const SEARCH_STEPS = 1e7;

export async function dssp(net: PtNet, task: Task): Promise<ProcessVerdict> {
  const places = placesOf(net);
  const loose = looseEnds(places);
  if (loose.length) return verdictOf(loose);
  const search = new MachineSearch(
    net,
    places,
    await circuitLengths(net, places, task),
    new Budget(task, SEARCH_STEPS),
  );
  const homeless = net.transitions.filter(
    (_, t) => search.options[2 * t].length * search.options[2 * t + 1].length === 0,
  );
  if (homeless.length) return verdictOf(breachBy('In no state machine with one token and free choices', homeless));
  const found = await attempt(() => search.nextMachine());
  if (found === undefined) return UNDECIDED;
  if (found) return { ...verdictOf([]), processes: withBuffers(net, search.machines) };
  const reason = 'Left over when the net is split into state machines that each have their own input buffers';
  return verdictOf(breachBy(reason, namesAt(net.transitions, search.leftOver)));
}

/** Distances from a place, forwards or backwards, through the places that pass. */
function distances(net: PtNet, places: PtPlace[], start: number, forwards: boolean, passes: (p: number) => boolean) {
  const distance = new Map([[start, 0]]);
  for (const [p, steps] of distance) {
    for (const t of (forwards ? places[p].consumers : places[p].producers).keys()) {
      for (const next of (forwards ? net.post : net.pre)[t].keys()) {
        if (!distance.has(next) && passes(next)) distance.set(next, steps + 1);
      }
    }
  }
  return distance;
}

/** By place: the shortest round trip of one token through it, or Infinity if it can be in no machine. */
async function circuitLengths(net: PtNet, places: PtPlace[], task: Task): Promise<number[]> {
  const fits = places.map(
    ({ tokens, consumers, producers }) =>
      tokens <= 1 &&
      [...consumers.values(), ...producers.values()].every((weight) => weight === 1) &&
      haveEqualInputs(net, consumers.keys()),
  );
  const lengths = places.map(() => Infinity);
  const passes = (p: number) => fits[p] && !places[p].tokens;
  for (const [home, { tokens, consumers }] of places.entries()) {
    if (!tokens || !fits[home]) continue;
    const [out, back] = [true, false].map((forwards) => distances(net, places, home, forwards, passes));
    if ([...consumers.keys()].some((t) => net.post[t].has(home))) lengths[home] = 1;
    for (const [p, steps] of out) {
      if (p === home) continue;
      const length = steps + (back.get(p) ?? Infinity);
      lengths[p] = Math.min(lengths[p], length);
      lengths[home] = Math.min(lengths[home], length);
    }
    if (task.due) await task.pause();
  }
  return lengths;
}

/** Slot `2t` wants the input place of `t` in its machine, and slot `2t + 1` the output place. */
class MachineSearch {
  readonly machines: Subnet[] = [];
  /** By slot: the places that could fill it. */
  readonly options: number[][];
  /** The transitions in no machine, where the search came furthest. */
  leftOver: number[];
  private readonly slotsOf: number[][];
  private readonly filled: Uint8Array;
  /** What remains to be done depends only on which transitions are taken. */
  private readonly deadEnds = new Set<string>();

  constructor(
    private readonly net: PtNet,
    private readonly places: PtPlace[],
    lengths: number[],
    private readonly budget: Budget,
  ) {
    const fitting = (arcs: Sparse) =>
      [...arcs.keys()].filter((p) => lengths[p] < Infinity).sort((a, b) => lengths[a] - lengths[b] || a - b);
    this.options = net.pre.flatMap((taken, t) => [fitting(taken), fitting(net.post[t])]);
    this.slotsOf = places.map(({ consumers, producers }) => [
      ...Array.from(consumers.keys(), (t) => 2 * t),
      ...Array.from(producers.keys(), (t) => 2 * t + 1),
    ]);
    this.filled = new Uint8Array(this.options.length);
    this.leftOver = [...net.transitions.keys()];
  }

  async nextMachine(): Promise<boolean> {
    const left = [...this.net.transitions.keys()].filter((t) => !this.filled[2 * t]);
    if (!left.length) return true;
    if (left.length < this.leftOver.length) this.leftOver = left;
    const key = left.join();
    this.budget.spend(this.filled.length);
    if (this.deadEnds.has(key)) return false;
    const slots = left.flatMap((t) => [2 * t, 2 * t + 1]);
    if (await this.fillOneOf(slots, [], 0)) return true;
    this.deadEnds.add(key);
    return false;
  }

  /** Branches on the slot with the fewest options. */
  private async fillOneOf(slots: number[], members: number[], tokens: number): Promise<boolean> {
    this.budget.spend(10 + 4 * slots.length + members.length);
    await this.budget.check();
    const isFree = (p: number) => tokens + this.places[p].tokens <= 1 && !this.slotsOf[p].some((s) => this.filled[s]);
    const choices = slots
      .map((slot) => this.options[slot].filter(isFree))
      .reduce((a, b) => (b.length < a.length ? b : a));
    for (const p of choices) {
      for (const slot of this.slotsOf[p]) this.filled[slot] = 1;
      const grown = [...members, p];
      const open = [...(members.length ? slots : []), ...this.slotsOf[p].map((s) => s ^ 1)].filter(
        (s) => !this.filled[s],
      );
      if (await (open.length ? this.fillOneOf(open, grown, tokens + this.places[p].tokens) : this.close(grown)))
        return true;
      for (const slot of this.slotsOf[p]) this.filled[slot] = 0;
    }
    return false;
  }

  private async close(members: number[]): Promise<boolean> {
    const { net, places } = this;
    this.budget.spend(10 * members.length);
    const own = new Set(members);
    const transitions = new Set(members.flatMap((p) => [...places[p].consumers.keys()]));
    const inputs = new Set([...transitions].flatMap((t) => [...net.pre[t].keys()]));
    const isMachine =
      members.some((p) => places[p].tokens) &&
      [...inputs].every((p) => [...places[p].consumers.keys()].every((t) => transitions.has(t))) &&
      [true, false].every(
        (forwards) => distances(net, places, members[0], forwards, (p) => own.has(p)).size === own.size,
      );
    if (!isMachine) return false;
    this.machines.push({ places: members.toSorted(ascending), transitions: [...transitions].sort(ascending) });
    if (await this.nextMachine()) return true;
    this.machines.pop();
    return false;
  }
}
