import { SemiflowError } from '../../../../errors.ts';
import type { Processes } from '../../../../structure/classes/processes.ts';
import { namesAt, type PtNet } from '../../../../structure/ptNet.ts';
import { reduceBuffers, type Slip } from '../../../../structure/synchronicDistance.ts';
import { formatNumber, listNames } from '../../../../text.ts';
import { keepsUp } from '../stability.ts';
import type { BufferFlow, Flows } from './flows.ts';

/** In the net's own names. A machine is given by its position in `machines`. */
export interface Findings {
  /** Every buffer leads to a later one. `saturated` has, by transition, its throughput if it never had to wait. */
  machines: { places: string[]; transitions: string[]; saturated: number[] }[];
  /** The condition of theorem 5.1 is `inflow < capacity`; `margin` is their difference and `load` their ratio. */
  buffers: (BufferFlow & { place: string; from: number; to: number; margin: number; load: number })[];
  /** Each buffer that follows another. With buffers `through`, the rule is theorem 4.6; else it is theorem 4.5. */
  reductions: { buffer: string; leader: string; origins: number[]; through: string[]; slip?: Slip }[];
}

export function findingsOf(net: PtNet, processes: Processes, flows: Flows): Findings {
  return {
    machines: processes.machines.map(({ places, transitions }) => ({
      places: namesAt(net.places, places),
      transitions: namesAt(net.transitions, transitions),
      saturated: transitions.map((t) => flows.saturated[t]),
    })),
    buffers: processes.buffers.map(({ place, from: [from], to }, at) => {
      const { inflow, capacity } = flows.buffers[at];
      return {
        place: net.places[place],
        from,
        to,
        inflow,
        capacity,
        margin: capacity - inflow,
        load: inflow / capacity,
      };
    }),
    reductions: reduceBuffers(net, processes).map(({ buffer, leader, through, ...rest }) => ({
      buffer: net.places[buffer],
      leader: net.places[leader],
      through: namesAt(net.places, through),
      ...rest,
    })),
  };
}

/** Throws `not-ergodic`, first for what no rates can mend (section 4) and then for these rates (theorem 5.1). */
export function requireErgodic({ machines, buffers, reductions }: Findings): void {
  const machine = (index: number) => `the machine of ${listNames(machines[index].transitions, 3)}`;
  const slipping = reductions.flatMap(({ buffer, leader, origins: [first, second], slip }) => {
    if (!slip) return [];
    const both = `${leader} and ${buffer}`;
    const consumer = machine(buffers.find(({ place }) => place === buffer)?.to ?? 0);
    const reasons: Record<Slip, string> = {
      consumption: `${both} are not emptied in step: the choices of ${consumer} let the one get ever further ahead.`,
      sources: `${both} are emptied in step, but paced by ${machine(first)} and by ${machine(second)}, which nothing keeps in step.`,
      production: `${both} are emptied in step, but the choices of ${machine(first)} let the one be filled ever further ahead.`,
      proportion: `${both} are filled in one proportion and emptied in another, so the net is not consistent.`,
    };
    return [{ reason: reasons[slip], nodes: [leader, buffer] }];
  });
  if (slipping.length) {
    const message = `No rates can make the net stable. ${slipping.map(({ reason }) => reason).join(' ')}`;
    throw new SemiflowError('not-ergodic', message, [...new Set(slipping.flatMap(({ nodes }) => nodes))]);
  }
  const full = buffers.filter(({ inflow, capacity }) => !keepsUp(inflow, capacity));
  if (!full.length) return;
  const reasons = full.map(
    ({ place, to, inflow, capacity }) =>
      `${place} receives ${formatNumber(inflow)} tokens per unit of time, and ${machine(to)} can take ${formatNumber(capacity)}.`,
  );
  throw new SemiflowError(
    'not-ergodic',
    `The net is unstable: ${reasons.join(' ')} A buffer must receive less than can be taken from it.`,
    full.map(({ place }) => place),
  );
}
