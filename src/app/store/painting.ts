import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { Solution } from '../../core/methods/solution.ts';
import { isPlaying, usePlay } from './play.ts';

/** What a study shows on the net in place of the long run. */
interface Painting {
  /** Says what the numbers are. */
  title: string;
  detail: string;
  /** Drawn as the long run would be. */
  solution?: Solution;
  /** Or a text for each of some nodes, with its share of the greatest, from −1 to 1. */
  notes?: ReadonlyMap<string, { text: string; share: number }>;
  isCurrent: boolean;
  dismiss(): void;
}

export const usePainting = create<{ painting?: Painting }>(() => ({}));

/** Paints the net for as long as the component is mounted. A token game comes first. */
export function usePaint(painting: Painting | undefined): void {
  const playing = usePlay(isPlaying);
  useLayoutEffect(() => {
    if (playing) return;
    usePainting.setState({ painting });
    return () => usePainting.setState({ painting: undefined });
  }, [painting, playing]);
}
