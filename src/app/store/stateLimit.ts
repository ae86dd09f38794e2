import { create } from 'zustand';
import { DEFAULT_MAX_STATES } from '../../core/methods/method.ts';

const LIMIT_FACTOR = 5;

/** The most states that the open net may be explored to. */
export const useStateLimit = create<{ maxStates: number }>(() => ({ maxStates: DEFAULT_MAX_STATES }));

export function raisedStateLimit(maxStates: number): number {
  return maxStates * LIMIT_FACTOR;
}
