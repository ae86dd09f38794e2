import { formatCount } from '../../text.ts';

const MAX_POINTS = 10_000;
/** Each thread of a sweep holds a state space of its own. Together they may hold about this many states. */
export const POOLED_STATES = 1_000_000;

/** Where a parameter is varied. */
export interface Span {
  from: number;
  to: number;
  /** Values are spread evenly in their logarithm. */
  log?: boolean;
  /** The parameter is a count. */
  whole?: boolean;
}

export function spanObjection(name: string, { from, to, log, whole }: Span): string | undefined {
  const range = `The range of ${name}, from ${from} to ${to},`;
  if (from > to) return `${range} is reversed. Put the smaller number first.`;
  if (from === to) return `${range} is empty.`;
  if (!Number.isFinite(to - from)) return `${range} is too wide.`;
  if (log && from <= 0) return `${range} must start above 0 to be logarithmic.`;
  return whole && Math.ceil(from) > to ? `${range} holds no whole number.` : undefined;
}

export function countObjection(points: number): string | undefined {
  if (points <= MAX_POINTS) return undefined;
  const many = points < 1e15 ? formatCount(points) : 'far too many';
  return `That makes ${many} points, and a sweep takes at most ${formatCount(MAX_POINTS)}.`;
}

/** A sum without the noise of binary fractions: 0.1 + 0.2 is 0.3, and −0.3 + 3 · 0.1 is 0. */
function decimalSum(a: number, b: number): number {
  if (b === 0) return a;
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return Number(decimals >= 0 && decimals <= 100 ? (a + b).toFixed(decimals) : (a + b).toPrecision(15)) + 0;
}

export function steppedCount({ from, to }: Span, step: number): number {
  const steps = Math.round((to - from) / step);
  const isOver = decimalSum(from, steps * step) - to > 1e-9 * step;
  return isOver ? steps : steps + 1;
}

/** `from`, `from + step` and so on; `to` itself when a step lands on it. */
export function steppedValues(span: Span, step: number): number[] {
  return Array.from({ length: steppedCount(span, step) }, (_, index) => {
    const value = decimalSum(span.from, index * step);
    return index > 0 && Math.abs(value - span.to) <= 1e-9 * step ? span.to : value;
  });
}

/** At most `count` rising values with both ends among them, rounded to digits that one would type. */
export function spreadValues({ from, to, log, whole }: Span, count: number): number[] {
  const [first, last] = whole ? [Math.ceil(from), Math.floor(to)] : [from, to];
  if (whole && last - first < count) return steppedValues({ from: first, to: last }, 1);
  const at = (share: number) => (log ? first ** (1 - share) * last ** share : first + share * (last - first));
  const values = Array.from({ length: count }, (_, index) => {
    if (index === 0 || index === count - 1) return index ? last : first;
    const value = at(index / (count - 1));
    if (whole) return Math.round(value);
    const grain = 10 ** Math.floor(Math.log10((value - at((index - 1) / (count - 1))) / 4));
    const rounded = (to: number) => Number((Math.round(value / to) * to).toPrecision(15)) + 0;
    if (!(grain > 0)) return value;
    return rounded(Math.abs(rounded(grain / 10) - value) < 1e-6 * grain ? grain / 10 : grain);
  });
  return [...new Set(values)];
}
