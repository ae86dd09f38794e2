import { sum } from '../../../numerics/arrays.ts';
import { correlationOf, driftScore } from '../../../numerics/statistics/drift.ts';
import { GROUPS, meanOfGroups, standardError } from '../../../numerics/statistics/intervals.ts';
import { emptyHistograms, type Histograms } from '../engine/tally.ts';
import { type LongRunTotals, WINDOWS } from '../runs/longRuns.ts';
import { addHistograms, addRow, columnOf } from './rows.ts';

/** How a column's mean moves from the end of the warm-up, through the first half of a run, to the second. */
export interface Trend {
  early: number;
  first: number;
  second: number;
  /** Standard errors from the early window to the rest; the cautious one allows for events too rare to be seen early. */
  score: number;
  cautiousScore: number;
  /** Standard errors from the first half to the second. */
  lateScore: number;
}

/** The long runs so far, summed by group. Every group has had runs of the same lengths. */
export class Windows {
  /** Of each group: its runs, and the sum of their warm-ups. */
  runs = 0;
  warmUps = 0;
  work = 0;
  deaths = 0;
  lifetimes = 0;
  late = 0;
  readonly histograms: Histograms;
  private readonly rows: Record<'early' | 'first' | 'second', Float64Array[]>;

  constructor(columns: number, places: number) {
    const rows = () => Array.from({ length: GROUPS }, () => new Float64Array(columns));
    this.rows = { early: rows(), first: rows(), second: rows() };
    this.histograms = emptyHistograms(places);
  }

  /** The time for which all groups together were observed. */
  get time(): number {
    return GROUPS * 2 * WINDOWS.half * this.warmUps;
  }

  add(groups: LongRunTotals[], runs: number, warmUp: number, work: number): void {
    this.runs += runs;
    this.warmUps += runs * warmUp;
    this.work += work;
    for (const [group, totals] of groups.entries()) {
      for (const window of ['early', 'first', 'second'] as const) addRow(this.rows[window][group], totals[window]);
      for (const count of ['deaths', 'lifetimes', 'late'] as const) this[count] += totals[count];
      addHistograms(this.histograms, totals.histograms);
    }
  }

  /** By group. */
  means(column: number): Float64Array {
    const [first, second] = this.halves(column);
    return first.map((mean, group) => (mean + second[group]) / 2);
  }

  trend(column: number): Trend {
    const early = columnOf(this.rows.early, column, WINDOWS.early * this.warmUps);
    const [first, second] = this.halves(column);
    const means = this.means(column);
    const noise = standardError(first.map((mean, group) => mean - second[group]));
    // Once a run has settled, the variance of a window's mean goes as one over its length.
    const expected = (noise / 2) * Math.sqrt(1 + (2 * WINDOWS.half) / WINDOWS.early);
    return {
      early: meanOfGroups(early),
      first: meanOfGroups(first),
      second: meanOfGroups(second),
      score: driftScore(early, means),
      cautiousScore: driftScore(early, means, expected),
      lateScore: driftScore(first, second),
    };
  }

  private halves(column: number): Float64Array[] {
    return [this.rows.first, this.rows.second].map((rows) => columnOf(rows, column, WINDOWS.half * this.warmUps));
  }
}

/** How far the first half of a run foretells its second, in one wave. Near 1, runs stay apart for good. */
export function persistenceOf(groups: LongRunTotals[], runs: number, column: number): number {
  const total = (row: 'first' | 'second' | 'squaredSums' | 'squaredDifferences') =>
    sum(groups.map((totals) => totals[row][column]));
  return correlationOf({
    runs: GROUPS * runs,
    first: total('first'),
    second: total('second'),
    squaredSums: total('squaredSums'),
    squaredDifferences: total('squaredDifferences'),
  });
}
