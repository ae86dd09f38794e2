// Watched only in its boundary and level 0, a quasi-birth-death process is a finite chain, and level n is level 0 times Rⁿ.
import type { Task } from '../../task.ts';
import { dot, indicesWhere } from '../arrays.ts';
import { membersOf } from '../components.ts';
import { LongRunSolver } from '../longRun/longRun.ts';
import { chainFrom, type Jump } from '../longRun/smallChain.ts';
import { Sojourn } from '../longRun/sojourn.ts';
import { Geometric } from './geometric.ts';
import { blockOf, type Process } from './process.ts';
import { reduceLevels } from './reduction.ts';

async function censor(process: Process, task: Task) {
  const { jumps, phases, phaseOf, takesTime } = process;
  const blocks = { up: blockOf(process, 1), local: blockOf(process, 0), down: blockOf(process, -1) };
  const { R, returns, steps } = await reduceLevels(blocks, task);
  const geometric = await Geometric.of(R, task);
  const jumpsFrom = (state: number): Jump[] => {
    if (phaseOf[state] < 0) return jumps[state];
    const fromAbove = returns.getRow(phaseOf[state]).flatMap((rate, at) => (rate > 0 ? { to: phases[at], rate } : []));
    return [...jumps[state].filter(({ to, step }) => step === 0 || phaseOf[to] < 0), ...fromAbove];
  };
  // The zeros of G are exact, so this leaves out just the states that the process cannot reach.
  const position = new Map([[0, 0]]);
  const rows: Jump[][] = [];
  for (const state of position.keys()) {
    const row = jumpsFrom(state);
    for (const { to } of row) if (!position.has(to)) position.set(to, position.size);
    rows.push(row.map(({ to, rate }) => ({ to: position.get(to) ?? 0, rate })));
  }
  const states = [...position.keys()];
  const withLevelsAbove = geometric.sumOf(phases.map((state) => takesTime[state]));
  const { graph, rates } = chainFrom(rows);
  return {
    matrices: { ...blocks, R, steps },
    geometric,
    states,
    rates,
    /** The true time that passes for each unit that the censored chain spends in a state. */
    stretch: states.map((state) => (phaseOf[state] < 0 ? takesTime[state] : withLevelsAbove[phaseOf[state]])),
    initial: new Float64Array(states.length).fill(1, 0, 1),
    solver: await LongRunSolver.over(graph, task, true),
  };
}

/**
 * `mass` is by state, in the boundary and level 0. It is a probability where the state takes time, and everywhere,
 * times a jump's rate, the flow along that jump. All drifts must be downward.
 */
export async function longRunOfLevels(process: Process, task: Task) {
  const { matrices, geometric, states, rates, stretch, initial, solver } = await censor(process, task);
  const { distribution, fates, accuracy } = await solver.solve(rates, initial, task);
  const mass = new Float64Array(process.jumps.length);
  solver.terminal.forEach((component, fate) => {
    const members = membersOf(solver.components, component);
    const time = members.reduce((total, at) => total + distribution[at] * stretch[at], 0);
    for (const at of members) mass[states[at]] = fates[fate] && (distribution[at] * fates[fate]) / time;
  });
  return { mass, geometric, matrices, accuracy, terminalClasses: fates.length };
}

/** The first visit to a goal, in any level. A goal phase is made to sink through the levels in no time. */
export async function passageOfLevels(process: Process, isGoal: (state: number) => boolean, task: Task) {
  const end = process.jumps.length;
  const sink = (state: number) =>
    process.phaseOf[state] < 0
      ? [{ to: end, rate: 1, step: 0 }]
      : [state, end].map((to) => ({ to, rate: 1, step: -1 }));
  const cut: Process = {
    jumps: [...process.jumps.map((row, state) => (isGoal(state) ? sink(state) : row)), []],
    phases: process.phases,
    phaseOf: Int32Array.from([...process.phaseOf, -1]),
    takesTime: Uint8Array.from([...process.takesTime, 0], (counts, state) => Number(counts && !isGoal(state))),
  };
  const { states, rates, stretch, initial, solver } = await censor(cut, task);
  const goal = states.indexOf(end);
  if (goal < 0) return { probability: 0, meanTime: Infinity };
  if (solver.terminal.length > 1) {
    return { probability: (await solver.solve(rates, initial, task)).distribution[goal], meanTime: Infinity };
  }
  const onTheWay = indicesWhere(states.length, (at) => at !== goal);
  const sojourn = await Sojourn.over(solver.graph, rates.length, onTheWay, initial, task);
  return { probability: 1, meanTime: dot((await sojourn.solve(rates, initial, task)).times, stretch) };
}
