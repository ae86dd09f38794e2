import { Matrix } from 'ml-matrix';
import type { Blocks } from '../../../../numerics/qbd/reduction.ts';
import type { Drift } from './drift.ts';
import { markingIn, type NetProcess } from './levels.ts';

export interface QbdExplanation {
  /** The unbounded place. */
  place: string;
  /** With this many tokens in it or more, the net behaves alike. */
  repeatsFrom: number;
  /** Level n ≥ 0 has `first + n · width` tokens, or up to `width - 1` more. */
  first: number;
  width: number;
  /** Tangible states below the levels. */
  boundaryStates: number;
  phaseCount: number;
  /** One for each closed class of phases, so mostly one. */
  drifts: Drift[];
  /** Of logarithmic reduction. */
  steps: number;
  /** For few phases. Level n has the probabilities `start · Rⁿ`, and `A0 + R A1 + R² A2 = 0`. */
  blocks?: {
    /** In level 0, without empty places. A vanishing phase has weights for rates, and its entry is no probability. */
    phases: { marking: Map<string, number>; stages: Map<string, number[]>; vanishing: boolean }[];
    start: number[];
    A0: number[][];
    A1: number[][];
    A2: number[][];
    R: number[][];
  };
}

const MOST_SHOWN = 12;

export function explanationOf(
  process: NetProcess,
  drifts: Drift[],
  mass: Float64Array,
  { up, local, down, R, steps }: Blocks & { R: Matrix; steps: number },
): QbdExplanation {
  const { phases, phaseOf, takesTime } = process;
  const { places, transitions } = process.rule.model;
  const { place, repeatsFrom, first, width } = process.folding;
  const below = phaseOf.filter((phase, state) => phase < 0 && takesTime[state]);
  const counts = { boundaryStates: below.length, phaseCount: phases.length };
  const outline = { place: places[place].name, repeatsFrom, first, width, ...counts, drifts, steps };
  if (phases.length > MOST_SHOWN) return outline;
  const describe = (state: number) => ({
    marking: new Map(
      [...markingIn(process, state)].flatMap((tokens, at) => (tokens ? [[places[at].name, tokens]] : [])),
    ),
    stages: new Map([...process.stagesIn(state)].map(([t, stages]) => [transitions[t].name, stages])),
    vanishing: !takesTime[state],
  });
  const exits = Matrix.diag(Matrix.add(up, local).add(down).sum('row'));
  const [A0, A1, A2] = [up, Matrix.sub(local, exits), down].map((block) => block.to2DArray());
  const start = phases.map((state) => mass[state]);
  return { ...outline, blocks: { phases: phases.map(describe), start, A0, A1, A2, R: R.to2DArray() } };
}
