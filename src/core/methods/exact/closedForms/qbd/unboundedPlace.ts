import { SemiflowError } from '../../../../errors.ts';
import type { Model } from '../../../../net/model.ts';
import { attempt } from '../../../../numerics/integer/budget.ts';
import { growingRows } from '../../../../numerics/integer/polyhedron.ts';
import { Explorer } from '../../../../states/explorer.ts';
import type { FiringRule } from '../../../../states/firingRule.ts';
import { structureKey } from '../../../../states/structureKey.ts';
import { algebraBudget } from '../../../../structure/algebra.ts';
import { partialEffects } from '../../../../structure/extensions.ts';
import type { Task } from '../../../../task.ts';
import type { Context } from '../../../method.ts';
import { Slot } from '../../../workspace.ts';

export interface Suspects {
  /** The places that may be unbounded, the likeliest first. The order is a guess; folding is the proof. */
  places: number[];
  /** Those that provably are. */
  proved: number[];
}

const PROBE = { maxStates: 5000, maxMemory: 2 ** 26 };
const KEPT = new Slot<{ suspects?: Suspects }>();

export async function suspectsOf(rule: FiringRule, { task, workspace }: Context): Promise<Suspects> {
  // A rate that reads the marking may let a place grow with some parameters, and not with others.
  const varying = rule.model.transitions.flatMap((_, t) =>
    rule.speed(t)?.reads.length ? [rule.speed(t)?.expression] : [],
  );
  const key = JSON.stringify([structureKey(rule), varying, varying.length && [...rule.model.parameters]]);
  const kept = workspace.keep(KEPT, key, (): { suspects?: Suspects } => ({}));
  kept.suspects ??= await rank(rule, await mayGrow(rule.model, task), task);
  return kept.suspects;
}

/** The places that neither a capacity nor the arcs keep bounded. */
async function mayGrow({ places, transitions }: Model, task: Task): Promise<number[]> {
  const effects = transitions.flatMap(partialEffects);
  const growing = await attempt(() => growingRows(effects, places.length, () => false, algebraBudget(task)));
  return (growing ?? [...places.keys()]).filter((place) => places[place].capacity === Infinity);
}

async function rank(rule: FiringRule, places: number[], task: Task): Promise<Suspects> {
  if (places.length < 2) return { places, proved: [] };
  const explorer = new Explorer(rule);
  await explorer.explore(PROBE, task, true).catch((error) => {
    if (!(error instanceof SemiflowError) || error.code !== 'limit') throw error;
  });
  const { markings, pump } = explorer;
  const [initial, marking] = [markings.read(0), markings.read(0)];
  /** By place, its record so far and when that was set: an unbounded place keeps breaking it. */
  const records = places.map((place) => ({ place, tokens: initial[place], when: 0 }));
  for (let state = 1; state < markings.size; state++) {
    markings.read(state, marking);
    for (const record of records) {
      if (marking[record.place] > record.tokens) Object.assign(record, { tokens: marking[record.place], when: state });
    }
  }
  const proved = pump?.growingPlaces ?? [];
  const others = records.filter(({ place }) => !proved.includes(place)).sort((a, b) => b.when - a.when);
  return { places: [...proved, ...others.map(({ place }) => place)], proved };
}
