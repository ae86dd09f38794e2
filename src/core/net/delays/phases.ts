import { sum } from '../../numerics/arrays.ts';
import type { ModelDelay } from '../model.ts';

/** Where a stage leads when the delay is over. */
export const EXIT = -1;

/** A delay as a Markov chain over stages, which count from 0. Only positive numbers are listed. */
export interface Phases {
  stages: number;
  initial: Map<number, number>;
  /** By next stage or `EXIT`, the rate. */
  movesFrom(stage: number): Map<number, number>;
  /** Equal for two delays whose listed entries are the same but for their values. */
  shape: string;
}

/** What a row of a generator may lack through rounding alone. */
const ROUNDING = 1e-12;

const positive = (entries: Iterable<[number, number]>) => new Map([...entries].filter(([, value]) => value > 0));

/** Of an Erlang, hyperexponential or general phase-type delay. */
export function phasesOf(delay: ModelDelay): Phases | undefined {
  switch (delay.type) {
    case 'erlang': {
      const { stages, rate } = delay;
      const movesFrom = (stage: number) => positive([[stage + 1 < stages ? stage + 1 : EXIT, rate]]);
      return { stages, initial: new Map([[0, 1]]), movesFrom, shape: `${stages} in a row` };
    }
    case 'hyperexponential':
      return listed(
        delay.probabilities,
        delay.rates.map((rate) => new Map([[EXIT, rate]])),
      );
    case 'phase-type':
      return listed(
        delay.initial,
        delay.generator.map((row, stage) => {
          const lack = -sum(row);
          return positive([...row.entries(), [EXIT, lack > -ROUNDING * row[stage] ? lack : 0]]);
        }),
      );
    default:
      return undefined;
  }
}

function listed(probabilities: number[], moves: Map<number, number>[]): Phases {
  const initial = positive(probabilities.entries());
  const shape = JSON.stringify([initial, ...moves].map((entries) => [...entries.keys()]));
  return { stages: moves.length, initial, movesFrom: (stage) => moves[stage], shape };
}
