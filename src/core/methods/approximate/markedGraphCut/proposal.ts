import type { Task } from '../../../task.ts';
import type { Sizes } from './sizes.ts';

/** Each transition at the cut is a source of error, and counts as much as this factor on the states. */
const BORDER_PENALTY = Math.log(1.1);
const MAX_SEEDS = 32;
const MAX_ESTIMATES = 100;

interface Split {
  /** The transitions of each part. */
  parts: number[][];
  /** The part whose subsystem is largest, and its size. */
  largest: number[];
  size: number;
  cost: number;
}

/**
 * Splits the net where the largest subsystem comes out smallest, with few transitions at the cut. While that subsystem
 * is too large, its part is split again.
 */
export async function proposeCut(sizes: Sizes, task: Task): Promise<number[]> {
  const judge = (parts: number[][]): Split => {
    const border = sizes.borderOf(parts);
    const all = sizes.ofSubsystems(parts, border);
    const size = Math.max(...all);
    return { parts, largest: parts[all.indexOf(size)], size, cost: size + BORDER_PENALTY * border.size };
  };
  let best = judge([sizes.transitions]);
  while (best.size > sizes.allowed) {
    const { parts, largest } = best;
    const others = parts.filter((part) => part !== largest);
    let next: Split | undefined;
    for (const halves of await halvings(largest, sizes.neighbours, task)) {
      const split = judge([...others, ...halves]);
      if (!next || split.cost < next.cost) next = split;
      if (task.due) await task.pause({ stage: 'Choosing a cut' });
    }
    if (!next || (others.length && next.cost >= best.cost)) break;
    best = next;
  }
  return sizes.linksBetween(best.parts).map(({ place }) => place);
}

/** Ways to split a connected part in two connected halves, the narrowest and most even first. */
async function halvings(part: number[], neighbours: number[][], task: Task): Promise<number[][][]> {
  const within = new Set(part);
  const found = new Map<string, { halves: number[][]; rank: number }>();
  const stride = Math.ceil(part.length / MAX_SEEDS);
  for (const seed of part.filter((_, at) => at % stride === 0)) {
    for (const sign of [1, -1]) {
      const region = new Set([seed]);
      while (region.size < part.length) {
        const outside = (t: number) => within.has(t) && !region.has(t);
        const rest = largestPiece(part.filter(outside), neighbours);
        const halves = [part.filter((t) => !rest.has(t)), part.filter((t) => rest.has(t))].sort((a, b) => a[0] - b[0]);
        const width = [...rest].flatMap((t) => neighbours[t]).filter((t) => region.has(t)).length;
        found.set(halves[0].join(), { halves, rank: width + Math.abs(part.length - 2 * rest.size) / 2 });
        // The region grows by the neighbour that widens its edge least; ties go to the oldest or to the newest.
        const widening = (t: number) =>
          neighbours[t].reduce((sum, n) => sum + Number(outside(n)) - Number(region.has(n)), 0);
        const frontier = [...region].flatMap((t) => neighbours[t]).filter(outside);
        if (sign < 0) frontier.reverse();
        region.add(frontier.reduce((a, b) => (widening(b) < widening(a) ? b : a)));
        if (task.due) await task.pause({ stage: 'Choosing a cut' });
      }
    }
  }
  const ranked = [...found.values()].sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MAX_ESTIMATES).map(({ halves }) => halves);
}

function largestPiece(transitions: number[], neighbours: number[][]): Set<number> {
  const left = new Set(transitions);
  let largest = new Set<number>();
  for (const first of left) {
    const piece = new Set([first]);
    left.delete(first);
    for (const t of piece) for (const next of neighbours[t]) if (left.delete(next)) piece.add(next);
    if (piece.size > largest.size) largest = piece;
  }
  return largest;
}
