import type { Model } from '../../net/model.ts';
import { GROUPS } from '../../numerics/statistics/intervals.ts';
import type { Context, Question } from '../method.ts';
import { type Answer, type Plan, performAll } from './jobs.ts';
import type { Runner } from './runner.ts';

const DEFAULTS = { seed: 1, precision: 0.01 };
/** The budget in firings is `perPrecision / precision²` within these limits, and grows with nets beyond `transitions`. */
const BUDGET = { perPrecision: 4000, least: 4e7, most: 2e9, transitions: 500 };
/** A wave is at most twice the work so far, and is kept near `smooth` so that intervals are seen to narrow. */
const WAVE = { smooth: 4e6, leastShare: 0.25, margin: 1.1, worthFarming: 5e5 };

/** What the experiments of one solution share: the seed, the budget, and the means to do runs. */
export class Campaign {
  readonly seed: number;
  readonly precision: number;
  /** The work that each experiment may take. */
  readonly budget: number;
  firings = 0;
  runs = 0;
  private waves = 0;

  constructor(
    private readonly model: Model,
    readonly runner: Runner,
    question: Question,
    private readonly context: Context,
  ) {
    this.seed = question.seed ?? DEFAULTS.seed;
    this.precision = question.precision ?? DEFAULTS.precision;
    const forPrecision = Math.max(BUDGET.least, BUDGET.perPrecision / this.precision ** 2);
    const forSize = Math.max(1, model.transitions.length / BUDGET.transitions);
    this.budget = question.maxFirings ?? Math.min(BUDGET.most, forPrecision * forSize);
  }

  /** Has each group carry out the plan. A job that takes more than twice its share of the budget is an `Overrun`. */
  async wave<Kind extends Plan['kind']>(plan: Plan & { kind: Kind }, expectedWork: number) {
    const { model, runner, context } = this;
    const wave = ++this.waves;
    const mostFirings = (2 * this.budget) / GROUPS;
    const jobs = Array.from({ length: GROUPS }, (_, group) => ({
      net: model.net,
      plan,
      stream: [this.seed, wave, group],
      mostFirings,
    }));
    const farm = expectedWork >= WAVE.worthFarming ? context.farm : undefined;
    const answers = (await performAll(runner, jobs, farm)) as Answer<Kind>[];
    this.runs += GROUPS * plan.runs;
    for (const { firings } of answers) this.firings += firings;
    return { groups: answers.map(({ totals }) => totals), work: answers.reduce((all, { work }) => all + work, 0) };
  }

  /** The work of the next wave, when results that rest on `pooled` need `shortfall` times as much. */
  waveWork(pooled: number, shortfall: number, spent: number): number {
    const least = WAVE.leastShare * pooled;
    const most = Math.min(2 * pooled, Math.max(WAVE.smooth, least));
    return Math.min(this.budget - spent, most, Math.max(least, WAVE.margin * (shortfall - 1) * pooled));
  }

  /** How many more runs each group should do, like the `runs` that took `pooled` in all. 0 when the budget is spent. */
  moreRuns(runs: number, pooled: number, shortfall: number, spent: number): number {
    const each = pooled / runs;
    const affordable = Math.floor((this.budget - spent) / each);
    return Math.max(0, Math.min(affordable, Math.ceil(this.waveWork(pooled, shortfall, spent) / each)));
  }
}

/** A series of waves of one kind of run. */
export interface Experiment {
  /** The work that it has taken. */
  spent: number;
  /**
   * Does another wave if it needs one itself, or if `shortfall`, the factor by which its results want more work, is
   * above 1. False when it did none.
   */
  advance(shortfall: number): Promise<boolean>;
}
