import type { Budget } from '../../../numerics/integer/budget.ts';
import { solveLinearProgram } from '../../../numerics/lp/linearProgram.ts';
import { strongComponents } from '../../../structure/graph.ts';
import type { Routing } from '../../../structure/groundwork/routedNet.ts';
import { visitRatios } from '../../../structure/groundwork/visitRatios.ts';
import type { Move } from './moves.ts';

/** A walk that leaves each transition always by the same place. `times` is how often a move is made in one cycle. */
export type Walk = (Move & { times: number })[];

interface Timing extends Routing {
  visits: readonly number[];
  means: readonly number[];
}

export const cycleTimeOf = (walk: Walk, means: readonly number[]) =>
  walk.reduce((sum, { times, transition }) => sum + times * means[transition], 0);

/**
 * Any walk gives a true bound, so the solver only picks the moves, and their frequencies are then found exactly. Its
 * tolerances may miss rare branches, so the walk that keeps to the `favoured` places is tried too.
 */
export async function slowestWalk(moves: Move[], timing: Timing, favoured: Set<number>, budget: Budget): Promise<Walk> {
  const walks: Walk[] = [];
  for (const merits of [await bestFlows(moves, timing), moves.map(({ place }) => Number(favoured.has(place)))]) {
    const picked: number[] = [];
    moves.forEach(({ transition }, m) => {
      if (picked[transition] === undefined || merits[m] > merits[picked[transition]]) picked[transition] = m;
    });
    walks.push(
      ...(await walksOf(
        picked.map((m) => moves[m]),
        timing,
        budget,
      )),
    );
  }
  return walks.reduce((a, b) => (cycleTimeOf(b, timing.means) > cycleTimeOf(a, timing.means) ? b : a), []);
}

/** A walk for each closed class of the Markov chain that one move for each transition makes. */
async function walksOf(policy: Move[], timing: Timing, budget: Budget): Promise<Walk[]> {
  const walks: Walk[] = [];
  for (const { places, transitions } of await strongComponents(machineOf(policy, timing), budget.task)) {
    const kept = transitions.map((t) => policy[t]);
    const isClosed = places.length > 0 && places.every((c) => timing.choices[c].every((t) => transitions.includes(t)));
    const solved = isClosed && (await visitRatios(machineOf(kept, timing), budget));
    if (!solved || !('ratios' in solved)) continue;
    const progress = kept.reduce((sum, move, at) => sum + move.progress * solved.ratios[at], 0);
    walks.push(kept.map((move, at) => ({ ...move, times: solved.ratios[at] / progress })));
  }
  return walks;
}

/** The state machine of these moves, with a place for each choice of the net. */
function machineOf(moves: Move[], { choices, weights }: Routing) {
  return {
    places: choices.map(String),
    transitions: moves.map(({ transition }) => String(transition)),
    pre: moves.map(({ from }) => new Map([[from, 1]])),
    post: moves.map(({ to }) => new Map([[to, 1]])),
    marking: choices.map(() => 0),
    choices: choices.map((_, c) => [...moves.keys()].filter((m) => moves[m].from === c)).filter(({ length }) => length),
    weights: moves.map(({ transition }) => weights[transition]),
  };
}

/** The linear program of docs/bounds.md. A variable is the share of a transition's firings at which the walk makes the move. */
async function bestFlows(moves: Move[], { choices, visits, means }: Timing): Promise<number[]> {
  const termsOf = (coefficient: (move: Move) => number) =>
    moves.map((move, m) => [m, coefficient(move)] as const).filter(([, value]) => value !== 0);
  const balances = choices.flatMap((choice, c) => {
    const total = choice.reduce((sum, t) => sum + visits[t], 0);
    return choice.map((t) =>
      termsOf(({ transition, to }) => Number(transition === t) - (to === c ? visits[transition] / total : 0)),
    );
  });
  const mostWork = Math.max(...visits.map((count, t) => count * means[t]));
  const result = await solveLinearProgram({
    direction: 'maximise',
    variables: moves.length,
    objective: termsOf(({ transition }) => (visits[transition] * means[transition]) / mostWork),
    constraints: [
      // One balance follows from the others. Left in, its rounding could leave only the flow 0.
      ...balances
        .toSpliced(choices.flat().indexOf(visits.indexOf(Math.max(...visits))), 1)
        .map((terms) => ({ terms, lower: 0, upper: 0 })),
      { terms: termsOf(({ transition, progress }) => visits[transition] * progress), lower: 1, upper: 1 },
    ],
  });
  return result.status === 'optimal' ? result.variables : moves.map(() => 0);
}
