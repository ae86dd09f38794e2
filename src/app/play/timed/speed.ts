import { create } from 'zustand';
import { meanOf } from '../../../core/net/delays/moments.ts';
import type { Model } from '../../../core/net/model.ts';

/** Each notch is about three times as fast as the last. At 0, a typical delay lasts about a second. */
export const NOTCHES = { min: -3, max: 12 };

export const useSpeed = create(() => ({ notch: 0 }));

/** Slow enough to see each firing's tokens move. */
export const isWatchable = (notch: number) => notch <= 0;

/** Units of the net's time per second: 1, 3, 10, 30 and so on. */
export function speedOf({ transitions }: Model, notch: number): number {
  const means = transitions.map(({ delay }) => meanOf(delay)).filter((mean) => mean > 0 && mean < Infinity);
  const typical = means.sort((a, b) => a - b)[Math.floor((means.length - 1) / 2)] ?? 1;
  const halfDecades = Math.round(2 * Math.log10(typical)) + notch;
  return (halfDecades % 2 ? 3 : 1) * 10 ** Math.floor(halfDecades / 2);
}
