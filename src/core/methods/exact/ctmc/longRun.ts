import { describeMarking } from '../../../net/model.ts';
import { membersOf } from '../../../numerics/components.ts';
import { Guesser } from '../../../numerics/longRun/guess.ts';
import { type LongRun, LongRunSolver } from '../../../numerics/longRun/longRun.ts';
import type { LabelledGraph } from '../../../numerics/sparse.ts';
import type { SolveOptions } from '../../../numerics/stationary/types.ts';
import type { Chain } from '../../../states/chain.ts';
import type { Task } from '../../../task.ts';
import { formatCount } from '../../../text.ts';

interface Kept {
  solver: LongRunSolver;
  guesser: Guesser;
  last?: { chain: Chain; longRun: LongRun };
}

/** Lives as long as the state graph does. */
const keptByGraph = new WeakMap<LabelledGraph, Kept>();

/** Starts from the solutions for nearby rates, and returns the last outright if the rates are the same. */
export async function longRunOf(chain: Chain, task: Task, onIterate?: SolveOptions['onIterate']) {
  const kept = keptByGraph.get(chain.graph) ?? {
    solver: await LongRunSolver.over(chain.graph, task, !chain.states.vanishing[0]),
    guesser: new Guesser(),
  };
  keptByGraph.set(chain.graph, kept);
  const { solver, guesser, last } = kept;
  if (last?.chain.intensities.every((value, label) => value === chain.intensities[label])) {
    return { solver, longRun: last.longRun };
  }
  const longRun = await solver.solve(chain.rates, chain.initial, task, {
    start: guesser.guess(chain.intensities),
    onIterate,
  });
  if (longRun.solver === 'iteration') guesser.remember(chain.intensities, longRun.distribution);
  kept.last = { chain, longRun };
  return { solver, longRun };
}

export function deadStates({ states, tangible }: Chain, { components, terminal }: LongRunSolver): number[] {
  return [...terminal]
    .map((component) => membersOf(components, component)[0])
    .map((at) => (tangible ? tangible[at] : at))
    .filter((state) => states.start[state] === states.start[state + 1]);
}

/** What a reader must know to make sense of the long run: that the net dies, or has several fates. */
export function fateWarnings(chain: Chain, solver: LongRunSolver): string[] {
  const { states, rule } = chain;
  const { terminal } = solver;
  const dead = deadStates(chain, solver);
  if (terminal.length > 1) {
    return [severalFatesWarning(terminal.length, dead.length)];
  }
  if (!dead.length || rule.model.transitions.length === 0) return [];
  const marking = describeMarking(rule.model.places, states.markings.read(dead[0]));
  return [`The net comes to a halt with ${marking}: nothing can fire there, so every long-run throughput is 0.`];
}

export function severalFatesWarning(classes: number, dead = 0): string {
  const ofThem = dead ? ` (${formatCount(dead)} of them dead)` : '';
  return `The net can end in ${formatCount(classes)} terminal classes${ofThem}. The long run weighs each by the probability of reaching it.`;
}
