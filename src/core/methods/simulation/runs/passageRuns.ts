import type { Random } from '../../../numerics/random/random.ts';
import type { Runner } from '../runner.ts';
import { FirstHits } from './firstHits.ts';

/** Firings before the first look at whether a condition is out of reach, and the most between two looks. */
const LOOKS = { first: 8, most: 4096 };

/** What became of one condition in some runs. */
export interface PassageTotals {
  hits: number;
  /** The sum of the times of the hits. */
  time: number;
  /** Runs that were cut off while it still might come to hold. The rest missed it for certain. */
  undecided: number;
  /** The most firings that a run took to decide it. */
  longest: number;
}

export const noPassages = (): PassageTotals => ({ hits: 0, time: 0, undecided: 0, longest: 0 });

/** Runs that go on until the operand of each of these terms has held or cannot, but for `cutOff` firings at most. */
export async function passageRuns(runner: Runner, random: Random, runs: number, terms: number[], cutOff: number) {
  const { simulator, columns, foresight } = runner;
  const conditions = terms.map((term) => columns.terms[term].operand);
  const prospects = conditions.map((condition) => foresight.prospectsOf(condition));
  const hits = new FirstHits(runner, conditions);
  const totals = terms.map(noPassages);
  for (let run = 0; run < runs; run++) {
    runner.restart(random);
    hits.reset();
    do {
      hits.advance(Infinity, Math.min(LOOKS.first + simulator.firings, LOOKS.most, cutOff - simulator.firings));
      hits.giveUp((condition) => prospects[condition]?.from(simulator.marking) === false);
      if (runner.isOutOfBreath) await runner.breathe();
    } while (hits.undecided.length > 0 && simulator.firings < cutOff);
    for (const [condition, total] of totals.entries()) {
      if (hits.undecided.includes(condition)) total.undecided++;
      else total.longest = Math.max(total.longest, hits.firings[condition]);
      if (hits.times[condition] === Infinity) continue;
      total.hits++;
      total.time += hits.times[condition];
    }
  }
  return totals;
}
