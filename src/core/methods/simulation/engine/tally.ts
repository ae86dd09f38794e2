import type { Model, Term } from '../../../net/model.ts';
import { withRoom } from '../../../numerics/arrays.ts';

/** A place that holds more tokens than this gets no distribution. */
const MOST_TOKENS_LISTED = 16_384;

/**
 * Where each total stands in a row of totals. The first columns are gauges, quantities that are summed over time:
 * the tokens of each place, the clocks of each transition, and the operand of each term.
 */
export class Columns {
  readonly terms: Exclude<Term, { letter: 'X' }>[];
  /** Where each run of columns begins; a place's tokens are at its own index. */
  readonly clocks: number;
  readonly operands: number;
  readonly firings: number;
  /** By place and then by transition, the time for which its gauge is not 0. Earlier columns are watched for drift. */
  readonly inUse: number;
  /** By place, the tokens taken from it. */
  readonly outflow: number;
  readonly count: number;

  constructor({ places, transitions, measures }: Model) {
    this.terms = measures.flatMap(({ terms }) => terms.filter((term) => term.letter !== 'X'));
    this.clocks = places.length;
    this.operands = this.clocks + transitions.length;
    this.firings = this.operands + this.terms.length;
    this.inUse = this.firings + transitions.length;
    this.outflow = this.inUse + this.operands;
    this.count = this.outflow + places.length;
  }

  of(term: Term): number {
    return term.letter === 'X' ? this.firings + term.transition : this.operands + this.terms.indexOf(term);
  }
}

/** By place, the time spent with each number of tokens; null once it has held too many to list. */
export type Histograms = (Float64Array | null)[];

export function addToHistogram(histograms: Histograms, place: number, tokens: number, time: number): void {
  let times = histograms[place];
  if (times !== null && tokens >= times.length) {
    times = histograms[place] = tokens > MOST_TOKENS_LISTED ? null : withRoom(times, tokens + 1);
  }
  if (times !== null) times[tokens] += time;
}

export const emptyHistograms = (places: number): Histograms =>
  Array.from({ length: places }, () => new Float64Array(4));

/** A gauge's level, since when it holds, its integral, and the time for which it was not 0, side by side. */
const STRIDE = 4;
const SINCE = 1;
const AREA = 2;
const IN_USE = 3;

/** The totals of a run. A gauge is touched only when it changes. */
export class Tally {
  /** Filled while they are set. */
  histograms: Histograms | undefined = undefined;
  readonly firings: Float64Array;
  /** Along arcs whose multiplicity reads the marking; the rest follows from the firings. */
  readonly outflow: Float64Array;
  private readonly gauges: Float64Array;

  constructor(
    private readonly model: Model,
    readonly columns: Columns,
  ) {
    this.gauges = new Float64Array(STRIDE * columns.firings);
    this.firings = new Float64Array(model.transitions.length);
    this.outflow = new Float64Array(model.places.length);
  }

  clear(): void {
    for (const totals of [this.gauges, this.firings, this.outflow]) totals.fill(0);
  }

  level(gauge: number): number {
    return this.gauges[STRIDE * gauge];
  }

  set(gauge: number, level: number, now: number): void {
    const { gauges } = this;
    const at = STRIDE * gauge;
    const old = gauges[at];
    const span = now - gauges[at + SINCE];
    gauges[at] = level;
    gauges[at + SINCE] = now;
    gauges[at + AREA] += old * span;
    gauges[at + IN_USE] += Number(old > 0) * span;
    if (this.histograms && gauge < this.histograms.length && span > 0) {
      addToHistogram(this.histograms, gauge, old | 0, span);
    }
  }

  /** Sums every gauge up to `now`, which from here on is called `renamed`. */
  catchUp(now: number, renamed = now): void {
    for (let gauge = 0; gauge < this.columns.firings; gauge++) {
      this.set(gauge, this.level(gauge), now);
      this.gauges[STRIDE * gauge + SINCE] = renamed;
    }
  }

  /** Writes the totals since the last call into the row. */
  collect(now: number, row: Float64Array): void {
    const { columns, gauges, firings, outflow } = this;
    this.catchUp(now);
    for (let gauge = 0, at = 0; gauge < columns.firings; gauge++, at += STRIDE) {
      row[gauge] = gauges[at + AREA];
      if (gauge < columns.operands) row[columns.inUse + gauge] = gauges[at + IN_USE];
      gauges[at + AREA] = gauges[at + IN_USE] = 0;
    }
    for (let t = 0; t < firings.length; t++) {
      for (const { place, multiplicity } of this.model.transitions[t].inputs) {
        outflow[place] += firings[t] * (multiplicity.constant ?? 0);
      }
    }
    row.set(firings, columns.firings);
    row.set(outflow, columns.outflow);
    firings.fill(0);
    outflow.fill(0);
  }
}
