import type { Model } from '../net/model.ts';
import type { Sparse } from '../numerics/integer/vector.ts';
import type { Task } from '../task.ts';
import { listNames } from '../text.ts';
import { type ClassId, classify } from './classes/classify.ts';
import { extensionsOf, inhibitionsOf, lawBreakers } from './extensions.ts';
import { ptNetOf } from './ptNet.ts';
import { pSemiflows, tSemiflows } from './semiflows.ts';

export interface StructureSummary {
  /** Those that are proved to hold. */
  classes: ClassId[];
  /** Weights by name. */
  pSemiflows: Record<string, number>[];
  tSemiflows: Record<string, number>[];
  /** Which of the three lists may lack something. */
  partial: { classes: boolean; pSemiflows: boolean; tSemiflows: boolean };
  /** What is partial or unsafe and why, for people. */
  warnings: string[];
}

export async function summariseStructure(model: Model, task: Task): Promise<StructureSummary> {
  const net = ptNetOf(model);
  const verdicts = await classify(net, task, { inhibitions: inhibitionsOf(model) });
  const classesThat = (holds: boolean | undefined) =>
    (Object.keys(verdicts) as ClassId[]).filter((id) => verdicts[id].holds === holds);
  const undecided = classesThat(undefined);
  const [laws, cycles] = [await pSemiflows(net, task), await tSemiflows(net, task)];
  const breakers = lawBreakers(model);
  const safeLaws = laws.items.filter((law) => breakers(law).length === 0);
  const { inhibitors, guards, capacities, variableArcs } = extensionsOf(model);
  const restricted = [...new Set([...inhibitors, ...guards, ...capacities])];
  const byName = (names: readonly string[]) => (weights: Sparse) =>
    Object.fromEntries([...weights].map(([index, weight]) => [names[index], weight]));
  return {
    classes: classesThat(true),
    pSemiflows: safeLaws.map(byName(net.places)),
    tSemiflows: cycles.items.map(byName(net.transitions)),
    partial: {
      classes: undecided.length > 0,
      pSemiflows: !laws.complete || safeLaws.length < laws.items.length,
      tSemiflows: !cycles.complete,
    },
    warnings: [
      undecided.length > 0 && `Undecided within the budget: ${listNames(undecided)}.`,
      !laws.complete && 'The list of P-semiflows is partial: the search stopped at its budget.',
      !cycles.complete && 'The list of T-semiflows is partial: the search stopped at its budget.',
      restricted.length > 0 &&
        `The classes describe the net without the inhibitor arcs, guards and capacities at ${listNames(restricted)}.`,
      variableArcs.length > 0 &&
        `The marking-dependent arcs of ${listNames(variableArcs)} count as 1 in classes and T-semiflows. Only P-semiflows that hold whatever their values are listed.`,
    ].filter((warning) => warning !== false),
  };
}
