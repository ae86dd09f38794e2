import { SemiflowError } from '../../../errors.ts';
import { Random } from '../../../numerics/random/random.ts';
import { scoreLimit } from '../../../numerics/statistics/drift.ts';
import { GROUPS, meanOfGroups } from '../../../numerics/statistics/intervals.ts';
import type { Campaign, Experiment } from '../campaign.ts';
import { Overrun, type Runner } from '../runner.ts';
import { type LongRunTotals, WINDOWS } from '../runs/longRuns.ts';
import { Growth } from './growth.ts';
import { persistenceOf, type Trend, Windows } from './windows.ts';

/** The first runs are short and many, so as to meet the net's rarer fates. */
const FIRST = { leastFirings: 60, firingsPerTransition: 10, work: 2e5, mostRuns: 16, pilots: 5 };
const LENGTHENING = 4;
/** Risks for `scoreLimit`. A place that has just drifted must show more clearly that it no longer rises. */
const RISK = { ofAll: 0.01, ofSuspects: 0.3 };
/** Even the slowest growth, by diffusion, doubles a place from the early window to the last. */
const SUSPECT_RISE = 1.25;
/** A warm-up must last this many of the delays that run in it. */
const DELAYS_PER_WARM_UP = 3;
/** A mean that reads a growing place moves with it if it changes by this share, or by this many standard errors. */
const FOLLOWING = { share: 0.1, score: 4 };
/** Above this correlation between the halves of a run, runs have different fates. */
const FATEFUL = 0.9;

/**
 * The long run by independent replications with deletion. Runs are lengthened until the end of the warm-up no longer
 * differs from what follows it, and once more for safety; only from then on are they pooled. Precision then comes
 * from longer runs, or from more of them where runs stay apart. So each fate weighs in with its probability.
 */
export class LongRun implements Experiment {
  spent = 0;
  /** Absent until the first wave is in. */
  windows: Windows | undefined;
  /** Of the runs in `windows`, or of the longest of them. */
  warmUp = 0;
  /** Columns that the last runs show to be on the move. */
  drifting = new Map<number, Trend>();
  /** Places that grow without end. */
  growing: number[] = [];
  /** Transitions whose clocks run, but are too slow for the runs so far. */
  slow: number[] = [];
  hasFates = false;
  readonly growth: Growth;
  /** How many lengths of run in a row have shown no drift. */
  private calm = 0;
  private persistent = false;
  private suspects: number[] = [];
  /** Of each group, in the last wave; and the work of one such run in every group. */
  private runs = 0;
  private workPerRun = 0;
  private isOver = false;
  private readonly runner: Runner;

  constructor(private readonly campaign: Campaign) {
    this.runner = campaign.runner;
    this.growth = new Growth(this.runner);
  }

  get isSettled(): boolean {
    return this.calm >= 2;
  }

  /** Runs that are still being lengthened give intervals that need not hold the long run. */
  get isWarmedUp(): boolean {
    return this.calm >= 1;
  }

  async advance(shortfall: number): Promise<boolean> {
    const { campaign, windows, spent, workPerRun } = this;
    if (!windows) return this.begin();
    if (this.isOver) return false;
    if (!this.isSettled) {
      const runs = this.calm > 0 && this.persistent ? this.runs : Math.ceil(this.runs / 2);
      const affordable = (campaign.budget - spent) / (runs * workPerRun);
      return affordable >= 2 && this.observe(runs, this.warmUp * Math.min(LENGTHENING, affordable), false);
    }
    if (shortfall <= 1 || spent + workPerRun > campaign.budget) return false;
    const size = Math.max(1, campaign.waveWork(windows.work, shortfall, spent) / workPerRun);
    return this.persistent
      ? this.observe(Math.floor(size), this.warmUp, true)
      : this.observe(1, this.warmUp * size, true);
  }

  /** Whether the column is the tokens of a growing place, or a mean that moves with them. */
  follows(column: number, growing = this.growing): boolean {
    const { terms, operands } = this.runner.columns;
    const term = terms[column - operands];
    if (term?.letter !== 'E') return growing.includes(column);
    if (!this.windows || !term.operand.reads.some((place) => growing.includes(place))) return false;
    const { early, second, lateScore } = this.windows.trend(column);
    return Math.abs(second - early) > FOLLOWING.share * Math.abs(second) || Math.abs(lateScore) > FOLLOWING.score;
  }

  private async begin(): Promise<boolean> {
    const { runner, campaign } = this;
    const firings = Math.max(FIRST.leastFirings, FIRST.firingsPerTransition * runner.means.length);
    const runs = Math.max(1, Math.min(FIRST.mostRuns, Math.floor(FIRST.work / firings / GROUPS)));
    const lengths: number[] = [];
    const random = Random.stream(campaign.seed, 0);
    runner.beginJob(Infinity);
    while (lengths.length < FIRST.pilots) {
      runner.restart(random);
      while (!runner.advance(Infinity, firings) && runner.simulator.time === 0) await runner.breathe();
      lengths.push(runner.simulator.time);
    }
    const length = lengths.sort((a, b) => a - b)[FIRST.pilots >> 1] || 1;
    this.workPerRun = GROUPS * firings;
    // A net that starts slowly and then runs fast makes the pilots' time far too long.
    for (this.warmUp = length / (1 + 2 * WINDOWS.half); this.spent < campaign.budget; this.warmUp /= LENGTHENING ** 2) {
      try {
        return await this.observe(runs, this.warmUp, false);
      } catch (error) {
        if (!(error instanceof Overrun)) throw error;
        this.spent += campaign.budget / GROUPS;
      }
    }
    throw new Overrun();
  }

  private async observe(runs: number, warmUp: number, pooled: boolean): Promise<boolean> {
    const { columns, simulator } = this.runner;
    const expected = (runs * this.workPerRun * warmUp) / this.warmUp;
    const wave = await this.campaign.wave({ kind: 'long', runs, warmUp }, expected).catch((error) => {
      // Growth that feeds on itself outruns any limit; the shorter runs have shown it.
      const isExplosion =
        error instanceof SemiflowError && error.code === 'limit' && this.growth.rising(this.drifting).length > 0;
      if (!this.windows || !(isExplosion || error instanceof Overrun)) throw error;
    });
    this.isOver = !wave;
    if (!wave) return false;
    this.spent += wave.work;
    this.workPerRun = wave.work / runs;
    this.runs = runs;
    this.warmUp = warmUp;
    if (!pooled || !this.windows) this.windows = new Windows(columns.count, simulator.marking.length);
    this.windows.add(wave.groups, runs, warmUp, wave.work);
    this.judge(this.windows, wave.groups, pooled);
    return true;
  }

  private judge(windows: Windows, groups: LongRunTotals[], pooled: boolean): void {
    const { columns, foresight } = this.runner;
    const watched = [...foresight.lasting.keys()];
    const suspects = new Set(this.suspects);
    const limit = scoreLimit(watched.length, RISK.ofAll);
    const suspectLimit = scoreLimit(suspects.size, RISK.ofSuspects);
    this.drifting = new Map();
    for (const column of watched) {
      const trend = windows.trend(column);
      const isSuspect = suspects.has(column) && trend.score > suspectLimit && trend.second > SUSPECT_RISE * trend.early;
      if (isSuspect || Math.abs(trend.cautiousScore) > limit) this.drifting.set(column, trend);
    }
    this.slow = [...this.runner.means.keys()].filter((t) => this.isSlow(t, windows));
    const confirmed = pooled || this.slow.length ? [] : this.growth.confirmed(this.drifting, this.spent);
    this.growing = [...new Set([...this.growing.filter((place) => this.drifting.has(place)), ...confirmed])];

    const unexplained = [...this.drifting.keys()].filter((column) => !this.follows(column));
    // A rare straggler shifts no result by more than its share.
    const isLate = windows.late > (GROUPS * windows.runs * this.campaign.precision) / 100;
    this.calm = unexplained.length || this.slow.length || isLate ? 0 : this.calm + 1;
    if (this.calm !== 1) this.suspects = unexplained.filter((column) => column < columns.clocks);

    const steady = watched.filter((column) => !this.drifting.has(column));
    const persistence = steady.reduce((most, column) => Math.max(most, persistenceOf(groups, this.runs, column)), 0);
    const staysApart = persistence * Math.sqrt(GROUPS * this.runs) > limit;
    const someDie = windows.deaths > 0 && windows.deaths < GROUPS * windows.runs;
    const foreseen = foresight.faithful && (foresight.fates ?? 0) > 1;
    this.hasFates = foreseen || someDie || (staysApart && persistence > FATEFUL && foresight.fates !== 1);
    this.persistent = (pooled && this.persistent) || staysApart || this.hasFates;
  }

  private isSlow(t: number, windows: Windows): boolean {
    const { columns, means } = this.runner;
    const total = (column: number) => meanOfGroups(windows.means(column)) * windows.time;
    const spacing = total(columns.inUse + columns.clocks + t) / Math.max(1, total(columns.firings + t));
    return DELAYS_PER_WARM_UP * Math.min(spacing, means[t] || Infinity) > this.warmUp;
  }
}
