import { create } from 'zustand';
import type { ResultRef } from '../../../core/methods/solution.ts';
import { useDocument } from '../../store/document.ts';

/** The result whose steps stand in place of Results, and the button that gets the focus back. */
export const useExplained = create<{ result?: ResultRef; opener?: HTMLElement }>(() => ({}));

export function stopExplaining(): void {
  const { opener } = useExplained.getState();
  useExplained.setState({}, true);
  requestAnimationFrame(() => opener?.focus());
}

useDocument.subscribe(({ opening }, before) => opening !== before.opening && useExplained.setState({}, true));
