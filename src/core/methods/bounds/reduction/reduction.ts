// Campos, section 5.2: the net is turned step by step into simpler ones that are no faster, and theorem 4.2 is applied
// to the best of them.
import type { Net } from '../../../net/schema.ts';
import { attempt, Budget } from '../../../numerics/integer/budget.ts';
import { blockingMarking } from '../../../structure/groundwork/blocking.ts';
import type { Task } from '../../../task.ts';
import { type Basis, cycleAnalysis } from '../basis.ts';
import { Draft } from './draft.ts';
import { addedImmediate, forkJoins, hubOf, type Match, placeDeletion, type Rule, sequences, splits } from './rules.ts';

export interface ReductionStep {
  /** `start` is the net with L(t) servers at each transition, perhaps in a later marking, which changes no result. */
  rule: Rule | 'start';
  /** What the rule takes, named as in the step before. */
  nodes: string[];
  /** What it makes, named as in this step. */
  made: string[];
  /** Theorem 4.2 on this step's net. A cycle is one firing of the first transition of the user's net. */
  longestCycle: number;
  /** Absent when the net is too large to step through. */
  net?: Net;
}

declare module '../../solution.ts' {
  interface Explanations {
    /** The last step gives the bound. */
    'bounds-reduction': { steps: ReductionStep[] };
  }
}

/** The reduction depends on where the tokens lie, so several markings are tried. */
const MOST = { markingsFound: 40, markingsTried: 6, nodesTried: 1200, drawnNodes: 200 };
/** Steps of work for each marking: a few tenths of a second. */
const ALLOWANCE = 2e5;
/** A smaller difference is rounding. */
const TIE = 1 + 1e-14;

export const reductionBounds = cycleAnalysis({
  id: 'bounds-reduction',
  isMarkovian: true,
  objections: ({ notFreeChoice }) => notFreeChoice,

  async find(basis, task) {
    const longestCycleOf = (steps: ReductionStep[]) => steps[steps.length - 1].longestCycle;
    let best = { marking: basis.net.marking, steps: await reduce(basis, basis.net.marking, task) };
    for (const marking of await laterMarkings(basis, task)) {
      const steps = await reduce(basis, marking, task);
      if (longestCycleOf(steps) * TIE < longestCycleOf(best.steps)) best = { marking, steps };
    }
    const isDrawn = basis.net.places.length + basis.net.transitions.length <= MOST.drawnNodes;
    const steps = isDrawn ? await reduce(basis, best.marking, task, true) : best.steps;
    return { longestCycle: longestCycleOf(steps), explanation: { 'bounds-reduction': { steps } } };
  },
});

/** Blocking markings with the fewest marked places, since no rule merges across a token. */
async function laterMarkings({ net }: Basis, task: Task): Promise<number[][]> {
  const budget = new Budget(task, ALLOWANCE);
  const found = new Map<string, number[]>();
  const inputsOf = (c: number) => net.pre[net.choices[c][0]].size;
  const nameOf = (c: number) => net.choices[c].map((t) => net.transitions[t]).sort()[0];
  const joinsFirst = [...net.choices.keys()].sort(
    (a, b) => inputsOf(b) - inputsOf(a) || (nameOf(a) < nameOf(b) ? -1 : 1),
  );
  await attempt(async () => {
    for (const c of joinsFirst.slice(0, MOST.markingsFound)) {
      const marking = await blockingMarking(net, c, budget);
      found.set(marking.join(), marking);
    }
  });
  found.delete(net.marking.join());
  const tried = Math.min(MOST.markingsTried, MOST.nodesTried / (net.places.length + net.transitions.length));
  const marked = (marking: number[]) => marking.filter(Boolean).length;
  return [...found.values()].sort((a, b) => marked(a) - marked(b)).slice(0, tried);
}

/** The steps as far as the last that gives the best bound. */
async function reduce(basis: Basis, marking: readonly number[], task: Task, isDrawn = false): Promise<ReductionStep[]> {
  const draft = new Draft(basis, marking);
  const steps: ReductionStep[] = [];
  let [kept, best] = [0, Infinity];
  const record = (step: Pick<ReductionStep, 'rule' | 'nodes' | 'made'>) => {
    const { longestCycle } = draft;
    steps.push({ ...step, longestCycle, net: isDrawn ? draft.toNet() : undefined });
    if (longestCycle <= best * TIE) [kept, best] = [steps.length, Math.min(best, longestCycle)];
  };
  record({ rule: 'start', nodes: [], made: [] });

  const budget = new Budget(task, ALLOWANCE);
  const patience = 4 * draft.size;
  const namesOf = (nodes: { name: string }[]) => nodes.map(({ name }) => name);
  while (draft.size > 2 && steps.length - kept < patience && !budget.exhausted) {
    const match = nextMatch(draft, basis, budget);
    if (!match) break;
    record({ rule: match.rule, nodes: namesOf(match.nodes), made: namesOf(match.apply()) });
    if (task.due) await task.pause();
  }
  return steps.slice(0, kept);
}

const cheapest = (matches: Iterable<Match>) => [...matches].sort((a, b) => a.cost - b.cost).at(0);

/** Rules that lose nothing come first, and those that only prepare for others last. */
function nextMatch(draft: Draft, { isMarkedGraph, livenessBounds, net, tokenBounds }: Basis, budget: Budget) {
  budget.spend(draft.size / 8);
  for (const match of sequences(draft)) if (match.cost <= 0) return match;
  budget.spend(2 * draft.size);
  const deletion = placeDeletion(draft, budget);
  if (deletion) return deletion;
  const parallel = forkJoins(draft);
  const merger = parallel.find(({ cost }) => cost <= 0) ?? cheapest([...parallel, ...sequences(draft)]);
  if (merger) return merger;

  if (!isMarkedGraph) {
    const isSafe = tokenBounds.every((most, p) => most <= 1 || net.origins[p].role !== 'place');
    return isSafe && livenessBounds.every((servers) => servers === 1) ? cheapest(splits(draft)) : undefined;
  }
  const hub = [...draft.transitions].find(({ isHub }) => isHub) ?? hubOf(draft);
  if (!hub) return addedImmediate(draft);
  hub.isHub = true;
  return cheapest(splits(draft));
}
