import { create } from 'zustand';

export type TabGroup = 'Analysis' | 'Studies';

/** The label of each group's open tab. Where that names none, the first is open. */
export const useOpenTabs = create<Partial<Record<TabGroup, string>>>(() => ({}));
