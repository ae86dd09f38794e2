import { createContext, useEffect } from 'react';
import { createChoices } from '../../store/choices.ts';
import { useOpenTabs } from '../../store/openTabs.ts';

/** A study inside the report shows its chart alone. */
export const InReport = createContext(false);

/** By the label of its tab, whether a study's chart goes into the report. */
export const useReported = createChoices<Record<string, boolean>>({});

/** The chart of the open tab does, once it has been drawn, unless the user has taken it out. */
export function useReportOnce(isDrawn: boolean): void {
  useEffect(() => {
    const { Studies: label = 'Sweep' } = useOpenTabs.getState();
    if (isDrawn) useReported.setState((reported) => ({ [label]: true, ...reported }));
  }, [isDrawn]);
}
