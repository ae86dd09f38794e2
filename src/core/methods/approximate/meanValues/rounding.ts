import { type Ages, type Brancher, SAME_INSTANT, tidied } from './branches.ts';

/**
 * Spreads ages over neighbouring points of a grid so that each keeps its mean: rounding to the nearest would stop a
 * slow clock among fast events. A delay has `steps` points up to its end or its mean, and as many in each doubling.
 */
export function roundAges(ages: Ages, laws: Brancher['laws'], steps: number): { ages: Ages; share: number }[] {
  const cells = [...ages].map(([t, list]) => {
    const { mean = 1, distribution } = laws[t] ?? {};
    const span = distribution && distribution.most < Infinity ? distribution.most : mean;
    const around = list.map((age) => {
      const step = (span / steps) * 2 ** Math.max(0, Math.floor(Math.log2(age / span)));
      const below = Math.floor(age / step + SAME_INSTANT);
      const excess = age / step - below;
      return { step, below, excess: excess > SAME_INSTANT ? excess : 0 };
    });
    return { t, around };
  });
  // One uniform draw rounds them all, which takes one point for each clock instead of a power of two.
  const levels = [...new Set([0, 1, ...cells.flatMap(({ around }) => around.map(({ excess }) => excess))])];
  levels.sort((a, b) => a - b);
  return levels.slice(1).map((level, at) => ({
    ages: tidied(
      cells.map(({ t, around }) => [
        t,
        around.map(({ step, below, excess }) => step * (below + Number(excess >= level))),
      ]),
    ),
    share: level - levels[at],
  }));
}
