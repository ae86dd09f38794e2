import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { Solution } from '../../../core/methods/solution.ts';
import type { Net } from '../../../core/net/schema.ts';
import { useOpenTabs } from '../../store/openTabs.ts';
import { useExplained } from './explained.ts';

/** The results at one time, with the net that they answer. */
interface Instant {
  time: number;
  net: Net;
  solution: Solution;
  isCurrent: boolean;
}

export const useInstant = create<{ instant?: Instant }>(() => ({}));

/** Lets it be explained for as long as the component is mounted. */
export function useOfferInstant(instant: Instant | undefined): void {
  useLayoutEffect(() => {
    useInstant.setState({ instant });
    return () => useInstant.setState({ instant: undefined });
  }, [instant]);
}

// Its buttons are in the dock, so any tab of the side panel may be open.
useExplained.subscribe(({ result }) => result?.isAtTime && useOpenTabs.setState({ Analysis: 'Results' }));
