import { Matrix } from 'ml-matrix';
import type { Jump } from '../longRun/smallChain.ts';

export interface LevelJump extends Jump {
  /** The change of level, from a phase. Going down, a jump to a boundary state is level 0's own. */
  step: number;
}

/** A quasi-birth-death process: boundary states, of which state 0 is the start, and phases that repeat in every level. */
export interface Process<Move extends LevelJump = LevelJump> {
  /** By state. */
  jumps: Move[][];
  /** The states that are phases. */
  phases: number[];
  /** By state, its position in `phases`, or -1. */
  phaseOf: Int32Array;
  /** By state: 1, or 0 where the time that the rates imply does not count. */
  takesTime: Uint8Array;
}

/** The jumps of a phase in a level above 0. */
export function repeatingJumps<Move extends LevelJump>({ jumps, phaseOf }: Process<Move>, state: number): Move[] {
  return jumps[state].filter(({ to }) => phaseOf[to] >= 0);
}

/** The rates of one step, from phase to phase. The block of step 0 lacks its diagonal. */
export function blockOf(process: Process, step: number): Matrix {
  const { phases, phaseOf } = process;
  const block = new Matrix(phases.length, phases.length);
  phases.forEach((state, row) => {
    for (const { to, rate, step: own } of repeatingJumps(process, state)) {
      if (own === step && (step !== 0 || to !== state)) block.set(row, phaseOf[to], block.get(row, phaseOf[to]) + rate);
    }
  });
  return block;
}

/** By state, the highest level up to `ceiling` in which a search finds it: 0 for a boundary state, and -1 if in none. */
export function highestLevels({ jumps, phases, phaseOf }: Process, ceiling: number): Int32Array {
  const highest = new Int32Array(jumps.length).fill(-1);
  const seen = new Uint8Array(jumps.length + ceiling * phases.length);
  const open = [[0, 0]];
  for (let entry = open.pop(); entry; entry = open.pop()) {
    const [state, level] = entry;
    highest[state] = Math.max(highest[state], level);
    for (const { to, step } of jumps[state]) {
      const next = level + step;
      if (next > ceiling || (step < 0 && next < 0 !== phaseOf[to] < 0)) continue;
      const key = next > 0 ? jumps.length + (next - 1) * phases.length + phaseOf[to] : to;
      if (!seen[key]) open.push([to, Math.max(0, next)]);
      seen[key] = 1;
    }
  }
  return highest;
}
