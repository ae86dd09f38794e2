import { create } from 'zustand';
import type { ResultRef } from '../../../core/methods/solution.ts';
import { useDocument } from '../../store/document.ts';

/** A number that a solution holds beside its results. */
export type Aspect =
  'utilisation' | 'waitingTime' | 'turnaroundTime' | 'busyServers' | 'deadlockTime' | 'deadlockChance';

export interface Explained extends ResultRef {
  aspect?: Aspect;
  /** It is that of the instant which Over time shows on the net. */
  isAtTime?: boolean;
}

/** The result whose steps stand in place of Results, and the button that gets the focus back. */
export const useExplained = create<{ result?: Explained; opener?: HTMLElement }>(() => ({}));

export function stopExplaining(): void {
  const { opener } = useExplained.getState();
  useExplained.setState({}, true);
  requestAnimationFrame(() => opener?.focus());
}

useDocument.subscribe(({ opening }, before) => opening !== before.opening && useExplained.setState({}, true));
