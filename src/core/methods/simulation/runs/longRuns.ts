import type { Random } from '../../../numerics/random/random.ts';
import { emptyHistograms, type Histograms } from '../engine/tally.ts';
import type { Runner } from '../runner.ts';

/** In warm-ups: the length of the window before the results are taken, and of each half of the one in which they are. */
export const WINDOWS = { early: 0.5, half: 2 };

/** Rows of totals, summed over the runs. */
export interface LongRunTotals {
  early: Float64Array;
  first: Float64Array;
  second: Float64Array;
  /** Of each run's first ± second. */
  squaredSums: Float64Array;
  squaredDifferences: Float64Array;
  histograms: Histograms;
  /** Runs that died, with the sum of the times at which they did. */
  deaths: number;
  lifetimes: number;
  /** Runs that died after their warm-up, or that ended it in a marking which the net must leave for good. */
  late: number;
}

/** Runs that each warm up, and are then observed for a fixed time. */
export async function longRuns(runner: Runner, random: Random, runs: number, warmUp: number): Promise<LongRunTotals> {
  const { simulator, columns, foresight } = runner;
  const rows = (count: number) => Array.from({ length: count }, () => new Float64Array(columns.count));
  const [early, first, second, squaredSums, squaredDifferences] = rows(5);
  const histograms = emptyHistograms(simulator.marking.length);
  const totals = {
    early,
    first,
    second,
    squaredSums,
    squaredDifferences,
    histograms,
    deaths: 0,
    lifetimes: 0,
    late: 0,
  };
  const windows = rows(4);
  const offsets = [-WINDOWS.early, 0, WINDOWS.half, 2 * WINDOWS.half];
  for (let run = 0; run < runs; run++) {
    // A periodic net must be met in every phase of its period.
    const start = warmUp * (0.5 + (random.uniform() + random.uniform()) / 2);
    let late = false;
    runner.restart(random);
    for (let window = 0; window < windows.length; window++) {
      const end = start + warmUp * offsets[window];
      simulator.tally.histograms = window >= 2 ? histograms : undefined;
      if (!runner.advance(end) || runner.isOutOfBreath) await runner.pressOn(end);
      simulator.collect(windows[window]);
      runner.countReading();
      if (window === 1) late = foresight.isPassing(simulator.marking);
    }
    simulator.tally.histograms = undefined;
    addRun(totals, windows);
    if (simulator.dead) {
      totals.deaths++;
      totals.lifetimes += simulator.deathTime;
    }
    if (late || (simulator.dead && simulator.deathTime > start)) totals.late++;
  }
  return totals;
}

function addRun(totals: LongRunTotals, [, early, first, second]: Float64Array[]): void {
  for (let column = 0; column < early.length; column++) {
    totals.early[column] += early[column];
    totals.first[column] += first[column];
    totals.second[column] += second[column];
    totals.squaredSums[column] += (first[column] + second[column]) ** 2;
    totals.squaredDifferences[column] += (first[column] - second[column]) ** 2;
  }
}
