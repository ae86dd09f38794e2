import type { Sparse } from '../../numerics/integer/vector.ts';
import type { Task } from '../../task.ts';
import { type Algebra, algebraOf } from '../algebra.ts';
import { conflictSets, connectedParts } from '../graph.ts';
import { namesAt, type PtNet } from '../ptNet.ts';
import { dssp } from './dssp.ts';
import * as local from './local.ts';
import { openProcesses } from './processes.ts';
import { breachBy, UNDECIDED, type Verdict, verdictOf } from './verdict.ts';

/** Only `limited-choice` looks at inhibitor arcs. */
export function localClasses(net: PtNet, inhibitions: readonly Sparse[]) {
  return {
    'state-machine': local.stateMachine(net),
    'marked-graph': local.markedGraph(net),
    'weighted-t-system': local.weightedTSystem(net),
    'free-choice': local.freeChoice(net),
    'extended-free-choice': local.extendedFreeChoice(net),
    'equal-conflict': local.equalConflict(net),
    'limited-choice': local.limitedChoice(net, inhibitions),
    simple: local.simple(net),
  };
}

export function algebraicClasses(net: PtNet, { rank, unconserved, unrepeatable, unbounded }: Algebra) {
  const unless = (reason: string, names: readonly string[], faulty: number[] | undefined) =>
    faulty ? verdictOf(breachBy(reason, namesAt(names, faulty))) : UNDECIDED;
  const consistent = unless('In no T-semiflow', net.transitions, unrepeatable);
  const bounded = unless('Can grow without end from some marking', net.places, unbounded);
  return {
    'mono-t-semiflow': monoTSemiflow(net, rank, consistent, bounded),
    conservative: unless('In no P-semiflow', net.places, unconserved),
    consistent,
    'structurally-bounded': bounded,
  };
}

/** The only classes that depend on the marking. */
export async function processClasses(net: PtNet, task: Task) {
  return { dssp: await dssp(net, task), 'open-processes': await openProcesses(net, task) };
}

export async function classify(net: PtNet, task: Task, { inhibitions = [] }: { inhibitions?: readonly Sparse[] } = {}) {
  return {
    ...localClasses(net, inhibitions),
    ...(await processClasses(net, task)),
    ...algebraicClasses(net, await algebraOf(net, task)),
  };
}

export type ClassId = keyof Awaited<ReturnType<typeof classify>>;

/** Structurally bounded, with one minimal T-semiflow, which holds every transition. */
function monoTSemiflow(net: PtNet, rank: number | undefined, consistent: Verdict, bounded: Verdict): Verdict {
  const breaches = [...consistent.breaches, ...bounded.breaches];
  if (breaches.length) return verdictOf(breaches);
  if (rank === undefined || !consistent.holds) return UNDECIDED;
  const independent = net.transitions.length - rank;
  if (independent === 1) return bounded;
  return verdictOf([{ reason: `${independent} independent T-semiflows`, nodes: alternatives(net) }]);
}

/** Where T-semiflows part: at conflicts, or else between pieces of the net that share no place. */
function alternatives(net: PtNet): string[] {
  const rivals = conflictSets(net).flatMap(({ transitions }) => (transitions.length > 1 ? transitions : []));
  return namesAt(
    net.transitions,
    rivals.length ? rivals : connectedParts(net).map(({ transitions }) => transitions[0]),
  );
}
