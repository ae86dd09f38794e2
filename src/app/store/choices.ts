import { create } from 'zustand';
import { useDocument } from './document.ts';

/** What the user has chosen in a panel. It outlives the panel's tab, and is forgotten when another net opens. */
export function createChoices<Choices extends object>(initial: Choices) {
  const useChoices = create<Choices>(() => initial);
  useDocument.subscribe((now, before) => now.opening !== before.opening && useChoices.setState(initial, true));
  return useChoices;
}
