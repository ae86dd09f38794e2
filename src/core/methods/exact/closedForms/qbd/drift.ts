import { SemiflowError } from '../../../../errors.ts';
import { describeMarking } from '../../../../net/model.ts';
import { findComponents, isTerminal, membersOf } from '../../../../numerics/components.ts';
import { chainFrom, stationaryOver } from '../../../../numerics/longRun/smallChain.ts';
import { highestLevels, repeatingJumps } from '../../../../numerics/qbd/process.ts';
import { groupVanishing } from '../../../../states/vanishing.ts';
import type { Task } from '../../../../task.ts';
import { formatNumber, listNames } from '../../../../text.ts';
import { keepsUp } from '../stability.ts';
import { markingIn, type NetProcess } from './levels.ts';

/** Tokens per unit of time while the place is very full. They are infinite where no time passes then. */
export interface Drift {
  inflow: number;
  outflow: number;
  load: number;
  fillers: string[];
  emptiers: string[];
}

/** A search this many times the phases high finds the levels from which a rise can be repeated for ever. */
const SEARCH_HEIGHT = 4;

/** Neuts's drift test, for each closed class of phases. It throws unless all drift downward. */
export async function requireStable(process: NetProcess, task: Task): Promise<Drift[]> {
  const { phases, phaseOf } = process;
  await requireNoTrap(process, task);
  const { graph } = chainFrom(
    phases.map((state) => repeatingJumps(process, state).map(({ to, rate }) => ({ to: phaseOf[to], rate }))),
  );
  const components = await findComponents(graph, task);
  const drifts: Drift[] = [];
  const failures: SemiflowError[] = [];
  for (let component = 0; component < components.count; component++) {
    if (!isTerminal(graph, components, component)) continue;
    const members = Array.from(membersOf(components, component), (phase) => phases[phase]);
    const drift = await driftOf(process, members, task);
    drifts.push(drift);
    if (!keepsUp(drift.load, 1)) failures.push(await whyNot(process, members, drift, task));
  }
  if (failures.length) throw failures.find(({ code }) => code === 'not-ergodic') ?? failures[0];
  return drifts;
}

async function driftOf(process: NetProcess, members: number[], task: Task): Promise<Drift> {
  const shares = await stationaryOver(members, (state) => repeatingJumps(process, state), task);
  const [rising, falling] = [0, 1].map(() => ({ tokens: 0, by: new Set<string>() }));
  let time = 0;
  members.forEach((state, at) => {
    time += shares[at] * process.takesTime[state];
    for (const { rate, gain, transition } of repeatingJumps(process, state)) {
      if (gain === 0) continue;
      const side = gain > 0 ? rising : falling;
      side.tokens += shares[at] * rate * Math.abs(gain);
      side.by.add(process.rule.model.transitions[transition].name);
    }
  });
  return {
    inflow: rising.tokens && rising.tokens / time,
    outflow: falling.tokens && falling.tokens / time,
    load: rising.tokens / falling.tokens,
    fillers: [...rising.by],
    emptiers: [...falling.by],
  };
}

/** `not-ergodic` is a proof, so it needs the class to be truly reached, and the queue to be able to run away in it. */
async function whyNot(process: NetProcess, members: number[], drift: Drift, task: Task): Promise<SemiflowError> {
  const { inflow, outflow, load, fillers, emptiers } = drift;
  const { places } = process.rule.model;
  const { place } = process.folding;
  const queue = places[place].name;
  const nodes = [...new Set([queue, ...fillers, ...emptiers])];
  const refuse = (why: string) => {
    const phase = describeMarking(places, markingIn(process, members[0]));
    return new SemiflowError('not-applicable', `From markings like ${phase}, ${why}.`, nodes);
  };
  if (staysInPlace(process, members))
    return refuse(`${queue} keeps its length for ever, so the net has infinitely many fates`);
  if (inflow === Infinity) return refuse(`${listNames(fillers)} can fill ${queue} without time passing`);
  const highest = highestLevels(process, SEARCH_HEIGHT * (process.phases.length + 1));
  if (!members.some((state) => highest[state] > 2 * members.length)) {
    return refuse(`${queue} would not be emptied fast enough, and whether the net gets there is undecided`);
  }
  const isBalanced = !keepsUp(1, load);
  if (isBalanced) {
    const components = await findComponents(process.states, task);
    if (!isTerminal(process.states, components, components.componentOf[members[0]])) {
      return refuse(`${queue} is filled exactly as fast as it is emptied, until the net leaves them for good`);
    }
  }
  const taking = emptiers.length ? `${listNames(emptiers)} can take ${formatNumber(outflow)}` : 'nothing takes them';
  const outcome = isBalanced ? 'Even at equal rates it grows without limit.' : 'It grows without limit.';
  return new SemiflowError(
    'not-ergodic',
    `${queue} is unstable: when it is long it receives ${formatNumber(inflow)} tokens per unit of time from ${listNames(fillers)}, and ${taking}. ${outcome} Change the rates, or give ${queue} a capacity.`,
    nodes,
  );
}

/** Whether every circuit of these phases comes back to the level that it left. */
function staysInPlace(process: NetProcess, members: number[]): boolean {
  const heights = new Map([[members[0], 0]]);
  for (const [state, height] of heights) {
    for (const { to, step } of repeatingJumps(process, state)) {
      if (!heights.has(to)) heights.set(to, height + step);
      if (heights.get(to) !== height + step) return false;
    }
  }
  return true;
}

/** A trap among markings that the folding may have added proves nothing. */
async function requireNoTrap(process: NetProcess, task: Task): Promise<void> {
  const { folding, rule, phases, jumps } = process;
  const isAllReached = () =>
    highestLevels(process, SEARCH_HEIGHT * (phases.length + 1)).every(
      (level, state) => level >= 0 || !jumps[state].length,
    );
  await groupVanishing(folding.graph, rule.model, task).catch((error) => {
    if (!(error instanceof SemiflowError) || isAllReached()) throw error;
    throw new SemiflowError(
      'not-applicable',
      `${listNames(error.nodes)} may fire for ever without time passing.`,
      error.nodes,
    );
  });
}
