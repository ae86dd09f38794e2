import type { Random } from '../../../numerics/random/random.ts';
import type { Simulator } from '../engine/simulator.ts';
import { addToHistogram, emptyHistograms, type Histograms } from '../engine/tally.ts';
import type { Runner } from '../runner.ts';
import { FirstHits } from './firstHits.ts';

/** A time at which results are wanted. Firings that come at no known rate are counted in a window around it. */
export interface Moment {
  time: number;
  from: number;
  to: number;
}

interface TransientTotals {
  /** By moment, the sum over the runs of each column's level. */
  rows: Float64Array[];
  /** Of the first moment. */
  histograms: Histograms;
}

const SLICE = 4096;

/** Runs from the initial marking past the last moment. */
export async function transientRuns(runner: Runner, random: Random, runs: number, moments: Moment[]) {
  const { simulator, columns } = runner;
  const { tally, marking } = simulator;
  const rows = moments.map(() => new Float64Array(columns.count));
  const totals: TransientTotals = { rows, histograms: emptyHistograms(marking.length) };
  const counted = [...tally.firings.keys()].filter((t) => !simulator.hasRate(t));
  const reached = [...columns.terms.entries()].filter(([, { letter }]) => letter === 'F');
  const hits = new FirstHits(
    runner,
    reached.map(([, term]) => term.operand),
  );

  const stops = moments.flatMap(({ time, from, to }, at) => {
    const row = rows[at];
    const read = () => {
      addLevels(simulator, row);
      for (const [condition, [index]] of reached.entries()) {
        if (hits.times[condition] < Infinity) row[columns.operands + index]++;
      }
      if (at === 0)
        for (const [place, tokens] of marking.entries()) addToHistogram(totals.histograms, place, tokens, 1);
      runner.countReading();
    };
    // Whole counts are added and taken away, which leaves no rounding; they are made rates at the end.
    const count = (sign: number) => () => {
      for (const t of counted) row[columns.firings + t] += sign * tally.firings[t];
    };
    const ends = [
      { time: from, visit: count(-1) },
      { time: to, visit: count(1) },
    ];
    return [{ time, visit: read }, ...(counted.length ? ends : [])];
  });
  stops.sort((a, b) => a.time - b.time);

  for (let run = 0; run < runs; run++) {
    runner.restart(random);
    hits.reset();
    for (const { time, visit } of stops) {
      while (!(hits.undecided.length > 0 ? hits.advance(time, SLICE) : runner.advance(time))) {
        if (runner.isOutOfBreath) await runner.breathe();
      }
      visit();
    }
    if (runner.isOutOfBreath) await runner.breathe();
  }
  for (const [at, { from, to }] of moments.entries())
    for (const t of counted) rows[at][columns.firings + t] /= to - from;
  return totals;
}

function addLevels(simulator: Simulator, row: Float64Array): void {
  const { tally } = simulator;
  const { columns } = tally;
  for (let gauge = 0; gauge < columns.firings; gauge++) {
    const level = tally.level(gauge);
    row[gauge] += level;
    if (gauge < columns.operands && level > 0) row[columns.inUse + gauge]++;
  }
  for (let t = 0; t < tally.firings.length; t++) row[columns.firings + t] += simulator.rateOf(t);
}
