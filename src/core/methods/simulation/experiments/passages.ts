import type { Term } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import { certain, GROUPS, sampleOf, UNSEEN } from '../../../numerics/statistics/intervals.ts';
import { counted, formatCount } from '../../../text.ts';
import type { Campaign, Experiment } from '../campaign.ts';
import type { Prospects } from '../foresight.ts';
import type { Finding } from '../results.ts';
import { Overrun } from '../runner.ts';
import { noPassages, type PassageTotals } from '../runs/passageRuns.ts';

const FIRST = { runs: 8, cutOff: 256, cutOffPerTransition: 10 };
const LENGTHENING = 8;
/** Runs go on for this many times the longest that any took to decide. */
const MARGIN = 4;

interface Passage {
  term: Term;
  /** Among the columns' terms. */
  index: number;
  prospects: Prospects | undefined;
  groups: PassageTotals[];
}

const total = ({ groups }: Passage, key: keyof PassageTotals) => sum(groups.map((group) => group[key]));
const longestOf = ({ groups }: Passage) => Math.max(...groups.map((group) => group.longest));

/** `F{}` and `T{}` by replications that end when their conditions are decided, or are cut off. */
export class Passages implements Experiment {
  spent = 0;
  private readonly passages: Passage[] = [];
  /** Terms that the state graph answers. */
  private readonly proved = new Map<Term, number>();
  private runs = 0;
  private pooledWork = 0;
  private cutOff: number;
  private isOver = false;

  constructor(
    private readonly campaign: Campaign,
    letters: string[],
  ) {
    const { columns, foresight, means } = campaign.runner;
    this.cutOff = Math.max(FIRST.cutOff, FIRST.cutOffPerTransition * means.length);
    for (const [index, term] of columns.terms.entries()) {
      if (!letters.includes(term.letter)) continue;
      const prospects = foresight.prospectsOf(term.operand);
      if (prospects?.fromStart === false) this.proved.set(term, term.letter === 'F' ? 0 : Infinity);
      else if (term.letter === 'F' && prospects?.sure) this.proved.set(term, 1);
      else if (term.letter === 'T' && prospects?.missable) this.proved.set(term, Infinity);
      else this.passages.push({ term, index, prospects, groups: [] });
    }
  }

  answers(term: Term): boolean {
    return this.proved.has(term) || this.passages.some((passage) => passage.term === term);
  }

  async advance(shortfall: number): Promise<boolean> {
    const { campaign, passages, spent } = this;
    if (!passages.length || this.isOver) return false;
    if (this.runs === 0) return this.observe(FIRST.runs, this.cutOff, false);
    if (passages.some((passage) => this.isCutShort(passage))) {
      const runs = Math.ceil(Math.min(this.runs, FIRST.runs) / 2);
      const affordable = Math.floor((campaign.budget - spent) / (GROUPS * runs));
      return (
        affordable >= 2 * this.cutOff && this.observe(runs, Math.min(LENGTHENING * this.cutOff, affordable), false)
      );
    }
    const runs =
      shortfall > 1 || this.runs < FIRST.runs ? campaign.moreRuns(this.runs, this.pooledWork, shortfall, spent) : 0;
    return (
      runs > 0 && this.observe(runs, Math.max(this.cutOff, 2 * MARGIN * Math.max(...passages.map(longestOf))), true)
    );
  }

  finding(term: Term): Finding {
    const passage = this.passages.find((other) => other.term === term);
    if (!passage) return certain(this.proved.get(term) ?? NaN);
    const runs = GROUPS * this.runs;
    const [hits, undecided] = [total(passage, 'hits'), total(passage, 'undecided')];
    const means = (key: 'hits' | 'time') => Float64Array.from(passage.groups, (group) => group[key] / this.runs);
    const missed = hits + undecided < runs;
    if (term.letter === 'T' && missed) return certain(Infinity);
    const open = `its condition had not held in ${formatCount(undecided)} of ${formatCount(runs)} runs after ${counted(this.cutOff, 'firing')}`;
    if (this.isCutShort(passage)) return { reason: open };
    if (term.letter === 'F') return sampleOf(means('hits'), { least: 0, most: 1 }, UNSEEN / runs);
    if (undecided) return { reason: `${open}, so the mean may be infinite` };
    return sampleOf(means('time'), { least: 0, most: Infinity }, (UNSEEN * total(passage, 'time')) / runs ** 2);
  }

  warnings(): string[] {
    return this.passages.flatMap((passage) => {
      const undecided = total(passage, 'undecided');
      if (passage.term.letter !== 'F' || !undecided || this.isCutShort(passage)) return [];
      const measure = this.campaign.runner.simulator.model.measures.find(({ terms }) => terms.includes(passage.term));
      return [
        `${measure?.name} takes it that a condition never holds in the ${counted(undecided, 'run')} in which it had not after ${counted(this.cutOff, 'firing')}, far more than any other run needed.`,
      ];
    });
  }

  /** Whether longer runs might well decide more. */
  private isCutShort(passage: Passage): boolean {
    const [hits, undecided] = [total(passage, 'hits'), total(passage, 'undecided')];
    if (undecided === 0 || (passage.term.letter === 'T' && hits + undecided < GROUPS * this.runs)) return false;
    return hits === 0 || !!passage.prospects || MARGIN * longestOf(passage) > this.cutOff;
  }

  private async observe(runs: number, cutOff: number, pooled: boolean): Promise<boolean> {
    const terms = this.passages.map(({ index }) => index);
    const expected = this.runs && (this.pooledWork / this.runs) * runs * (pooled ? 1 : LENGTHENING);
    const wave = await this.campaign.wave({ kind: 'passage', runs, terms, cutOff }, expected).catch((error) => {
      if (!(error instanceof Overrun) || this.runs === 0) throw error;
    });
    this.isOver = !wave;
    if (!wave) return false;
    this.spent += wave.work;
    this.cutOff = cutOff;
    this.runs = runs + (pooled ? this.runs : 0);
    this.pooledWork = wave.work + (pooled ? this.pooledWork : 0);
    for (const [at, passage] of this.passages.entries()) {
      passage.groups = wave.groups.map((totals, group) =>
        joined(totals[at], pooled ? passage.groups[group] : noPassages()),
      );
    }
    return true;
  }
}

const joined = (a: PassageTotals, b: PassageTotals): PassageTotals => ({
  hits: a.hits + b.hits,
  time: a.time + b.time,
  undecided: a.undecided + b.undecided,
  longest: Math.max(a.longest, b.longest),
});
