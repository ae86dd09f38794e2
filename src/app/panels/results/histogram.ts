import type { TokenDistribution } from '../../../core/methods/solution.ts';

/** The probability of `from` to `to` tokens, both included. */
export interface Bin {
  from: number;
  to: number;
  probability: number;
}

/** Probability this small at either end would squeeze all that can be seen into one bar. */
const THIN_TAIL = 1e-5;

/** At most `most` bins of equal width. `trimmed` says that thin tails were left out. */
export function histogram(
  { tokens, probabilities }: TokenDistribution,
  most: number,
): { bins: Bin[]; trimmed: boolean } {
  if (!tokens.length) return { bins: [], trimmed: false };
  let first = 0;
  let last = tokens.length - 1;
  const isWide = () => tokens[last] - tokens[first] >= most;
  for (let tail = probabilities[last]; isWide() && tail < THIN_TAIL; tail += probabilities[last]) last--;
  for (let tail = probabilities[first]; isWide() && tail < THIN_TAIL; tail += probabilities[first]) first++;

  const start = tokens[first];
  const span = tokens[last] - start + 1;
  const width = Math.ceil(span / most);
  const bins = Array.from({ length: Math.ceil(span / width) }, (_, index): Bin => {
    const from = start + index * width;
    return { from, to: Math.min(from + width - 1, tokens[last]), probability: 0 };
  });
  for (let i = first; i <= last; i++) bins[Math.floor((tokens[i] - start) / width)].probability += probabilities[i];
  return { bins, trimmed: first > 0 || last < tokens.length - 1 };
}
