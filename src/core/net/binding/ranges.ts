/** The values that a field may take. */
export interface Range {
  /** Completes "it must be …". */
  wanted: string;
  whole?: boolean;
  holds(value: number): boolean;
}

/** Markings are 32-bit integers, and a firing must be able to add two counts. */
export const MAX_TOKENS = 1_000_000_000;

export const ANY: Range = { wanted: 'a finite number', holds: () => true };
export const NON_NEGATIVE: Range = { wanted: '0 or more', holds: (value) => value >= 0 };
export const POSITIVE: Range = { wanted: 'more than 0', holds: (value) => value > 0 };
export const PROBABILITY: Range = { wanted: 'between 0 and 1', holds: (value) => value >= 0 && value <= 1 };
export const COUNT: Range = {
  wanted: 'a whole number from 0 to a billion',
  whole: true,
  holds: (value) => value >= 0 && value <= MAX_TOKENS,
};
export const POSITIVE_COUNT: Range = {
  wanted: 'a whole number from 1 to a billion',
  whole: true,
  holds: (value) => value >= 1 && value <= MAX_TOKENS,
};

/** The value if it lies in the range, else NaN. A count may carry the rounding error of `0.1 * 30`. */
export function admit(value: number, range: Range): number {
  if (!Number.isFinite(value)) return NaN;
  const admitted = range.whole ? Math.round(value) : value;
  return Math.abs(admitted - value) <= 1e-9 && range.holds(admitted) ? admitted : NaN;
}
