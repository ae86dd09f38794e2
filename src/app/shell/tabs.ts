import type { ComponentType } from 'react';
import { ResultsPanel } from '../panels/results/ResultsPanel.tsx';
import { onDemand } from '../ui/onDemand.tsx';

/** Every panel but Results is fetched when its tab is first shown. */
export interface Tab {
  label: string;
  Panel: ComponentType;
}

export const SIDE_TABS: Tab[] = [
  { label: 'Results', Panel: ResultsPanel },
  {
    label: 'Structure',
    Panel: onDemand(async () => (await import('../panels/structure/StructurePanel.tsx')).StructurePanel),
  },
  {
    label: 'States',
    Panel: onDemand(async () => (await import('../panels/states/StatesPanel.tsx')).StatesPanel),
  },
  {
    label: 'Methods',
    Panel: onDemand(async () => (await import('../panels/methods/MethodsPanel.tsx')).MethodsPanel),
  },
];

/** These stand beside the parameters, which are always in view. */
export const DOCK_TABS: Tab[] = [
  {
    label: 'Sweep',
    Panel: onDemand(async () => (await import('../studies/sweep/SweepPanel.tsx')).SweepPanel),
  },
  {
    label: 'Over time',
    Panel: onDemand(async () => (await import('../studies/overTime/OverTimePanel.tsx')).OverTimePanel),
  },
  {
    label: 'Sensitivity',
    Panel: onDemand(async () => (await import('../studies/sensitivity/SensitivityPanel.tsx')).SensitivityPanel),
  },
  {
    label: 'Goal',
    Panel: onDemand(async () => (await import('../studies/goal/GoalPanel.tsx')).GoalPanel),
  },
];
