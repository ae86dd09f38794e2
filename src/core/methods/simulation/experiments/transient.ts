import { SemiflowError } from '../../../errors.ts';
import { ownModelOf } from '../../../net/model.ts';
import { GROUPS, meanOfGroups, sampleOf, UNSEEN } from '../../../numerics/statistics/intervals.ts';
import { formatCount, listNames } from '../../../text.ts';
import type { Campaign, Experiment } from '../campaign.ts';
import { emptyHistograms, type Histograms } from '../engine/tally.ts';
import type { Findings } from '../results.ts';
import { Overrun } from '../runner.ts';
import type { Moment } from '../runs/transientRuns.ts';
import { addHistograms, addRow, columnOf } from './rows.ts';

/** Firings are counted within this share of the time on either side; at time 0, for this share of the shortest delay. */
const WINDOW = { ofTime: 0.05, ofDelay: 0.01 };
const MOST_NUMBERS = 1_000_000;
/** Few runs make a poor interval however narrow it is, so each group does this many if they are cheap. */
const LEAST = { runs: 8, work: 1e6 };

/** Results at given times, by independent replications from the initial marking. */
export class Transient implements Experiment {
  spent = 0;
  private runs = 0;
  private readonly moments: Moment[];
  /** By moment and then by group. */
  private readonly rows: Float64Array[][];
  private readonly histograms: Histograms;

  constructor(
    private readonly campaign: Campaign,
    times: number[],
  ) {
    const { columns, means, simulator } = campaign.runner;
    if (times.length * columns.count > MOST_NUMBERS) {
      const most = formatCount(Math.floor(MOST_NUMBERS / columns.count));
      throw new SemiflowError('limit', `A net of this size can be simulated at ${most} time points at most.`);
    }
    const shortest = means.reduce((least, mean) => (mean > 0 ? Math.min(least, mean) : least), Infinity);
    this.moments = times.map((time) => ({
      time,
      from: time * (1 - WINDOW.ofTime),
      to: time * (1 + WINDOW.ofTime) || WINDOW.ofDelay * (shortest < Infinity ? shortest : 1),
    }));
    this.rows = times.map(() => Array.from({ length: GROUPS }, () => new Float64Array(columns.count)));
    this.histograms = emptyHistograms(simulator.marking.length);
  }

  async advance(shortfall: number): Promise<boolean> {
    const { campaign, spent, moments } = this;
    const wanted = this.runs < LEAST.runs && spent < LEAST.work ? Infinity : shortfall;
    const runs = this.runs === 0 ? 1 : wanted > 1 ? campaign.moreRuns(this.runs, spent, wanted, spent) : 0;
    if (runs === 0) return false;
    const expected = this.runs && (runs * spent) / this.runs;
    const { groups, work } = await campaign.wave({ kind: 'transient', runs, moments }, expected).catch((error) => {
      if (!(error instanceof Overrun)) throw error;
      const message = `Simulating up to time ${moments.at(-1)?.time} takes too many firings. Ask for an earlier time, or for the long run.`;
      throw new SemiflowError('limit', message);
    });
    this.runs += runs;
    this.spent += work;
    for (const [group, totals] of groups.entries()) {
      for (const [at, row] of totals.rows.entries()) addRow(this.rows[at][group], row);
      addHistograms(this.histograms, totals.histograms);
    }
    return true;
  }

  findings(): Findings[] {
    const { columns, foresight, simulator } = this.campaign.runner;
    const { transitions } = ownModelOf(simulator.model);
    const counted = transitions.filter((_, t) => !simulator.hasRate(t)).map(({ name }) => name);
    const window = `The throughput of ${listNames(counted)} at a time is the mean within ${100 * WINDOW.ofTime} % of that time.`;
    return this.moments.map(({ from, to }, at) => {
      const meansOf = (column: number) => columnOf(this.rows[at], column, this.runs);
      /** What one run in which the unseen happens adds to the column. */
      const stepOf = (column: number) => {
        const t = column - columns.firings;
        if (t < 0) return 1;
        return simulator.hasRate(t) ? 1 / (this.campaign.runner.means[t] || 1) : 1 / (to - from);
      };
      return {
        histograms: this.moments.length === 1 ? this.histograms : undefined,
        mean: (column) => meanOfGroups(meansOf(column)),
        sample: (column) =>
          sampleOf(meansOf(column), foresight.ever[column], (UNSEEN * stepOf(column)) / (GROUPS * this.runs)),
        warnings: counted.length ? [window] : [],
      };
    });
  }
}
