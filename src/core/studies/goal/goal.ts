import type { Span } from '../sweep/sweepRange.ts';
import { type Evaluate, isSolved, neighbours, type Sample, Search, type Solved } from './goalSearch.ts';

export type Goal = { target: number } | { best: 'least' | 'greatest' };

/**
 * `meets`: the result equals the target. `passes`: it steps over it between two values, as with a count.
 * `nearest`: it was not seen to reach it. `flat`: it is the same everywhere.
 */
export interface Finding {
  kind: 'meets' | 'passes' | 'nearest' | 'best' | 'flat';
  at: Solved[];
}

export interface Sought {
  /** Empty when no value gave a result. */
  findings: Finding[];
  samples: Sample[];
}

const MOST_CROSSINGS = 12;
const MOST_DIPS = 3;
const MOST_STEPS = 100;
/** Relative differences below this may be the solver's noise. */
const NOISE = 1e-8;

const areClose = (a: number, b: number) =>
  a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b)));
const lowest = (samples: Solved[], cost: (y: number) => number) =>
  samples.reduce((best, sample) => (cost(sample.y) < cost(best.y) ? sample : best));

/** Scans the range and then narrows each promising stretch. A feature narrower than the scan's spacing can be missed. */
export async function seekGoal(evaluate: Evaluate, span: Span, goal: Goal): Promise<Sought> {
  const search = new Search(evaluate, span);
  await search.scan();
  const solved = search.samples().filter(isSolved);
  let findings: Finding[] = [];
  if (solved.length > 1 && solved.every(({ y }) => areClose(y, solved[0].y))) {
    findings = [{ kind: 'flat', at: [solved[0]] }];
  } else if (solved.length) {
    findings = 'target' in goal ? await crossings(search, goal.target) : [await optimum(search, goal.best)];
  }
  return { findings, samples: search.samples() };
}

async function optimum(search: Search, best: 'least' | 'greatest'): Promise<Finding> {
  const cost = (y: number) => (best === 'least' ? y : -y);
  await search.deepen(cost, MOST_DIPS);
  return { kind: 'best', at: [lowest(search.samples().filter(isSolved), cost)] };
}

async function crossings(search: Search, target: number): Promise<Finding[]> {
  const sideOf = ({ y }: Sample) => (y === undefined ? NaN : areClose(y, target) ? 0 : Math.sign(y - target));
  // A peak or a dip may cross the target and come back between two samples.
  for (const side of [1, -1]) {
    const staysOnSide = (dip: Sample[]) => dip.every((sample) => sideOf(sample) === side);
    await search.deepen((y) => side * y, MOST_DIPS, staysOnSide);
  }

  async function among(samples: Sample[]): Promise<Finding[]> {
    const found: Finding[] = [];
    for (const [index, sample] of samples.entries()) {
      const before = samples[index - 1] ?? { x: NaN, y: undefined };
      if (!isSolved(sample) || found.length >= MOST_CROSSINGS) continue;
      if (sideOf(sample) === 0 && sideOf(before) !== 0) found.push({ kind: 'meets', at: [sample] });
      if (isSolved(before) && sideOf(before) * sideOf(sample) < 0) found.push(...(await narrow(before, sample)));
    }
    return found;
  }

  /** The Illinois form of false position (Dowell and Jarratt, 1971); every third step bisects, which bounds the work. */
  async function narrow(a: Solved, b: Solved): Promise<Finding[]> {
    const enough = NOISE * (Math.abs(target) || Math.min(Math.abs(a.y), Math.abs(b.y)));
    let [offA, offB] = [a.y - target, b.y - target];
    for (let step = 1; step <= MOST_STEPS && Math.abs(b.x - a.x) > 1e-13 * Math.abs(b.x); step++) {
      const share = offA / (offA - offB);
      const probe = await search.between(a, b, step % 3 && share > 1e-9 && share < 1 - 1e-9 ? share : 0.5);
      if (!probe) break;
      if (!isSolved(probe)) {
        for (const end of [a, b]) await search.approachGap(end, probe);
        return among(search.samples(Math.min(a.x, b.x), Math.max(a.x, b.x)));
      }
      if (Math.abs(probe.y - target) <= enough) return [{ kind: 'meets', at: [probe] }];
      if (probe.y > target === b.y > target) offA /= 2;
      else [a, offA] = [b, offB];
      [b, offB] = [probe, probe.y - target];
    }
    return [{ kind: 'passes', at: a.x < b.x ? [a, b] : [b, a] }];
  }

  const found = await among(search.samples());
  if (found.length) return found;
  const solved = search.samples().filter(isSolved);
  const overGaps = neighbours(solved).filter(([a, b]) => sideOf(a) * sideOf(b) < 0);
  if (overGaps.length) return overGaps.map((at) => ({ kind: 'passes', at }));
  return [{ kind: 'nearest', at: [lowest(solved, (y) => Math.abs(y - target))] }];
}
