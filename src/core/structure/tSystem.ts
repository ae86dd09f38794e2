// Weighted T-systems (Pérez-Jiménez, section 4.2); marked graphs are those whose weights are all 1. In a consistent one,
// a transition's progress is its firings over its repetitions in the T-semiflow, and each place bounds how far its
// consumer's progress can lead its producer's.
import { gcd } from '../numerics/integer/vector.ts';
import { Random } from '../numerics/random/random.ts';
import type { Task } from '../task.ts';
import { type PtNet, placesOf } from './ptNet.ts';

/** A place with its one producer and its one consumer. */
export interface Link {
  place: number;
  from: number;
  to: number;
  given: number;
  taken: number;
  tokens: number;
}

export interface TSystem {
  links: Link[];
  /** By transition, its firings in the minimal T-semiflow. The gain of a path is the ratio of those at its ends. */
  repetitions: number[];
}

/** Leads are sums of fractions, so rounding may leave one just short of a whole number. */
export const LEAD_SLACK = 1e-9;

export const commonFactor = (a: number, b: number) => Number(gcd(BigInt(a), BigInt(b)));

export function linksOf(net: PtNet): Link[] {
  return placesOf(net).map(({ producers, consumers, tokens }, place) => {
    const [[from, given]] = producers;
    const [[to, taken]] = consumers;
    return { place, from, to, given, taken, tokens };
  });
}

/** The links must be consistent and strongly connected. */
export function tSystemOf(size: number, links: Link[]): TSystem {
  const known = new Map([[0, 1]]);
  for (const t of known.keys()) {
    for (const { from, to, given, taken } of links) {
      if (from !== t || known.has(to)) continue;
      const tokens = (known.get(t) ?? 1) * given;
      const factor = taken / commonFactor(tokens, taken);
      if (factor > 1) for (const [other, count] of known) known.set(other, count * factor);
      known.set(to, (tokens * factor) / taken);
    }
  }
  return { links, repetitions: Array.from({ length: size }, (_, t) => known.get(t) ?? 1) };
}

/** The tokens of a place in units of progress. A remainder that no firing can ever use does not count. */
function leadOf({ repetitions }: TSystem, { to, given, taken, tokens }: Link): number {
  return (tokens - (tokens % commonFactor(given, taken))) / (taken * repetitions[to]);
}

/**
 * By pair of transitions, the least weighted marking of a path between them, by Floyd's algorithm; Infinity where there
 * is none. Paths run over `links`, and pass only through the transitions in `through`.
 */
export async function leastLeads(system: TSystem, links: Link[], through: Iterable<number>, task: Task) {
  const size = system.repetitions.length;
  const leads = Array.from({ length: size }, (_, t) => new Float64Array(size).fill(Infinity).fill(0, t, t + 1));
  for (const link of links) leads[link.from][link.to] = Math.min(leads[link.from][link.to], leadOf(system, link));
  for (const middle of through) {
    const onward = leads[middle];
    for (const row of leads) {
      const first = row[middle];
      if (first < Infinity) for (let t = 0; t < size; t++) row[t] = Math.min(row[t], first + onward[t]);
    }
    if (task.due) await task.pause();
  }
  return leads;
}

/** The links of a circuit on which the system stops; none if it is live, which it is once it can fire its T-semiflow. */
export async function blockedCircuit({ links, repetitions }: TSystem, task: Task): Promise<Link[]> {
  const fired = repetitions.map(() => 0);
  const inputs = repetitions.map((_, t) => links.filter(({ to }) => to === t));
  const allowed = ({ from, to, given, taken, tokens }: Link) =>
    from === to ? (tokens < taken ? 0 : Infinity) : Math.floor((tokens + fired[from] * given) / taken);
  for (let moved = true; moved; ) {
    moved = false;
    for (const t of fired.keys()) {
      const most = Math.min(repetitions[t], ...inputs[t].map(allowed));
      moved ||= most > fired[t];
      fired[t] = most;
    }
    if (task.due) await task.pause();
  }
  const trail: Link[] = [];
  for (let t = fired.findIndex((count, at) => count < repetitions[at]); t >= 0; ) {
    const met = trail.findIndex(({ to }) => to === t);
    if (met >= 0) return trail.slice(met).reverse();
    const link = inputs[t].reduce((a, b) => (allowed(b) < allowed(a) ? b : a));
    trail.push(link);
    t = link.from;
  }
  return [];
}

const SAMPLES = 96;

/**
 * The logarithm of about how many markings there are when only these transitions are told apart. Samples fix their
 * progress one by one, and the mean numbers of choices that `leads` leaves are multiplied. At each step the next
 * samples are spread evenly over all choices of all present ones, which keeps them typical of the markings.
 */
export function logMarkings({ repetitions }: TSystem, leads: Float64Array[], transitions: number[]): number {
  const random = Random.stream(transitions.length);
  let samples: number[][] = [[0]];
  let log = Math.log(repetitions[transitions[0]] ?? 1);
  for (const t of transitions.slice(1)) {
    const ranges = samples.map((progress) => {
      let [least, most] = [-Infinity, Infinity];
      for (let at = 0; at < progress.length; at++) {
        least = Math.max(least, progress[at] - leads[t][transitions[at]]);
        most = Math.min(most, progress[at] + leads[transitions[at]][t]);
      }
      const first = Math.ceil(least * repetitions[t] - LEAD_SLACK);
      return { progress, first, choices: Math.max(1, Math.floor(most * repetitions[t] + LEAD_SLACK) - first + 1) };
    });
    const total = ranges.reduce((sum, { choices }) => sum + choices, 0);
    log += Math.log(total / samples.length);
    const stride = Math.max(1, total / SAMPLES);
    samples = [];
    let [pick, passed] = [stride * random.uniform(), 0];
    for (const { progress, first, choices } of ranges) {
      while (pick < passed + choices) {
        samples.push([...progress, (first + Math.floor(pick - passed)) / repetitions[t]]);
        pick = stride * (samples.length + random.uniform());
      }
      passed += choices;
    }
  }
  return log;
}
