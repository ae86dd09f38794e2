// A stand-in is a transition of a reduced part whose rate sums up the response time of what was taken out. As in the
// papers, the ratios among the rates come from the part's own subsystem, by Little's law: firings over time enabled.
// The papers keep one ratio a transition. One that stands for a whole subnet has one here for each load, that is, for
// each enabling degree, since a subnet is neither a single server nor an infinite one.

import { Binder } from '../../../net/binding/binder.ts';
import { ANY } from '../../../net/binding/ranges.ts';
import { quoteName } from '../../../net/expressions/syntax.ts';
import type { Transition } from '../../../net/schema.ts';
import { sum } from '../../../numerics/arrays.ts';
import { occupancy } from '../../../states/reduction.ts';
import type { Task } from '../../../task.ts';
import type { Solved } from './solveNet.ts';

export interface StandIn {
  /** In the reduced part. */
  transition: string;
  /** An expression for its load in the reduced part. Without one, it has a single rate. */
  load?: string;
  /** How it shows in the part's own subsystem. */
  original: {
    /** Each firing of one of these is a firing of the stand-in. */
    transitions: string[];
    /** An expression for the load, which is 0 where the stand-in would not be enabled. */
    load: string;
    /** An expression for the probability that it is the stand-in's turn, where the marking leaves that open. */
    turn?: string;
  };
  /** The stand-ins of which one always comes next, where the rest of the net cannot tell when this one fires. */
  followers?: string[];
  /** A rate to begin with. */
  seed: number;
}

/** The rate at load 1, 2 and so on; the last holds for all higher loads. */
export type Rates = number[];

/** A stand-in for what takes no time is this many times faster than its throughput. */
const INSTANT = 1e6;

export const tokensIn = ({ name }: { name: string }) => `#${quoteName(name)}`;

/** An expression for the enabling degree, from one for the tokens of each input and the tokens taken from it. */
export function degreeOver(inputs: [tokens: string, taken: number][]): string {
  const degrees = inputs.map(([tokens, taken]) => (taken === 1 ? tokens : `floor((${tokens}) / ${taken})`));
  return degrees.length === 1 ? degrees[0] : `min(${degrees.join(', ')})`;
}

/** The transition with these rates. It reads the same places whatever they are, so its net keeps its state graph. */
export function timed(transition: Transition, { load }: StandIn, rates: Rates): Transition {
  const rateAt = (level: number) => Number(rates[Math.min(level, rates.length) - 1].toPrecision(10));
  const between = (low: number, high: number): string => {
    if (low === high) return String(rateAt(low));
    const middle = (low + high) >> 1;
    return `if(${load} <= ${middle}, ${between(low, middle)}, ${between(middle + 1, high)})`;
  };
  const rate = load === undefined ? rateAt(1) : between(1, Math.max(2, rates.length));
  return { ...transition, delay: { type: 'exponential', rate }, servers: 1, memory: 'enabling' };
}

/** The rates with which each stand-in would fire as often, at each load, as its original does in the solved subsystem. */
export async function measureRates({ chain, distribution }: Solved, standIns: StandIn[], task: Task): Promise<Rates[]> {
  const { size, start, label, labels, markings, vanishing } = chain.states;
  const binder = new Binder(chain.rule.model.net);
  const subject = { kind: 'transition' as const, key: '', title: 'a stand-in', nodes: [] };
  const bind = (text: string) =>
    binder.quantity(text, { subject, path: '', noun: 'load', range: ANY, reads: 'marking' });
  const meters = standIns.map(({ original, load }) => ({
    load: bind(load === undefined ? `min(1, ${original.load})` : original.load).at,
    turn: bind(original.turn ?? '1').at,
    counts: labels.map(({ transition }) =>
      original.transitions.includes(chain.rule.model.transitions[transition].name),
    ),
    time: [] as number[],
    firings: [] as number[],
  }));
  const mass = await occupancy(chain, distribution, task);
  const marking = markings.read(0);
  await task.inChunks(size, (from, to) => {
    for (let state = from; state < to; state++) {
      markings.read(state, marking);
      for (const { load, turn, counts, time, firings } of meters) {
        const level = load(marking) - 1;
        if (level < 0) continue;
        while (time.length <= level) firings[time.push(0) - 1] = 0;
        if (!vanishing[state]) time[level] += mass[state] * turn(marking);
        for (let edge = start[state]; edge < start[state + 1]; edge++) {
          if (counts[label[edge]]) firings[level] += mass[state] * chain.intensities[label[edge]];
        }
      }
    }
  });
  const rates = meters.map(({ time, firings }, at) => ratesFrom(firings, time) ?? [standIns[at].seed]);
  for (const at of standIns.keys()) evenOut(standIns, rates, at);
  return rates;
}

/**
 * Moves time from a stand-in's followers to itself. Their sum stays, but a long run of hidden steps varies far less
 * than one exponential delay, and two equal ones come closest to it.
 */
function evenOut(standIns: StandIn[], rates: Rates[], at: number): void {
  const followers = rates.filter((_, other) => standIns[at].followers?.includes(standIns[other].transition));
  if (!followers.length) return;
  const moved = Math.max(0, Math.min(...followers.map(([rate]) => 1 / rate)) - 1 / rates[at][0]) / 2;
  rates[at][0] = 1 / (1 / rates[at][0] + moved);
  for (const follower of followers) follower[0] = 1 / (1 / follower[0] - moved);
}

/** A load at which nothing was seen to fire takes the rate of the one below. */
function ratesFrom(firings: number[], time: number[]): Rates | undefined {
  const fastest = INSTANT * sum(firings);
  const seen = firings.map((count, level) => (count > 1e-250 ? Math.min(fastest, count / time[level]) : undefined));
  let last = seen.find((rate) => rate !== undefined);
  if (last === undefined) return undefined;
  const rates: Rates = [];
  for (const rate of seen) {
    last = rate ?? last;
    rates.push(last);
  }
  return rates;
}
