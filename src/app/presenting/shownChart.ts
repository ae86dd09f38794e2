import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';

/** The open study's chart, while it is whole and answers the present net. */
export const useShownChart = create<{ chart?: ReactNode }>(() => ({}));

/** Offers it to the report. */
export function useOfferChart(chart: ReactNode): void {
  useEffect(() => {
    useShownChart.setState({ chart });
    return () => useShownChart.setState({ chart: undefined });
  }, [chart]);
}
