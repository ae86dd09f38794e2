import { SemiflowError } from '../../../errors.ts';
import type { Marking, Model } from '../../../net/model.ts';
import type { LongRunSolver } from '../../../numerics/longRun/longRun.ts';
import type { Chain } from '../../../states/chain.ts';
import { Explorer } from '../../../states/explorer.ts';
import { FiringRule } from '../../../states/firingRule.ts';
import { forEachMarking } from '../../../states/observe.ts';
import type { Task } from '../../../task.ts';

/** A capacity that cuts off the unlikely markings of a place that could grow without limit. */
export interface Ceiling {
  place: number;
  tokens: number;
}

const SEARCH = { maxStates: 2000, maxMemory: Infinity };
/** The highest quarter under a ceiling is where it is felt. */
const FELT_ABOVE = 0.75;

export function underCeilings(model: Model, ceilings: Ceiling[]): FiringRule {
  const places = model.places.map((own, p) => ({
    ...own,
    capacity: ceilings.find(({ place }) => place === p)?.tokens ?? own.capacity,
  }));
  return new FiringRule({ ...model, places });
}

/** Over each place that grows if time is ignored, `height` times the most that it starts with or gets at once. */
export async function ceilingsOf(model: Model, height: number, task: Task): Promise<Ceiling[]> {
  const outputs = model.transitions.flatMap((transition) => transition.outputs);
  const ceilings: Ceiling[] = [];
  for (;;) {
    const explorer = new Explorer(underCeilings(model, ceilings));
    await explorer.explore(SEARCH, task).catch((error) => {
      if (!(error instanceof SemiflowError)) throw error;
    });
    if (!explorer.pump) return ceilings;
    for (const place of explorer.pump.growingPlaces) {
      const gains = outputs.filter((arc) => arc.place === place).map((arc) => arc.multiplicity.constant ?? NaN);
      const tokens = height * Math.max(1, model.places[place].tokens, ...gains);
      // An arc that reads the marking might be stopped far below any ceiling.
      if (!(tokens < 2 ** 30)) return ceilings;
      ceilings.push({ place, tokens });
    }
  }
}

/**
 * The ceilings that the chain comes near, and the long-run probability of being there. That counts as 1 where the net
 * has other fates, since a ceiling turns back what would have grown for ever.
 */
export async function ceilingsFelt(
  ceilings: Ceiling[],
  chain: Chain,
  { components, terminal }: LongRunSolver,
  distribution: Float64Array,
  task: Task,
): Promise<{ felt: Ceiling[]; probability: number }> {
  const isNear = (marking: Marking) => (ceiling: Ceiling) => marking[ceiling.place] > FELT_ABOVE * ceiling.tokens;
  const { size, markings } = chain.states;
  const felt = new Set<Ceiling>();
  await task.inChunks(ceilings.length && size, (from, to) => {
    for (let state = from; state < to; state++) {
      for (const ceiling of ceilings.filter(isNear(markings.read(state)))) felt.add(ceiling);
    }
  });
  const recurring = new Set<Ceiling>();
  let probability = 0;
  await forEachMarking(chain, task, (marking, at) => {
    if (terminal.length > 1 || components.componentOf[at] !== terminal[0]) return;
    const near = ceilings.filter(isNear(marking));
    if (near.length) probability += distribution[at];
    for (const ceiling of near) recurring.add(ceiling);
  });
  return { felt: [...felt], probability: recurring.size < felt.size ? 1 : probability };
}
