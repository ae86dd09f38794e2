import { Tabs } from 'radix-ui';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import type { Tab } from './tabs.ts';

interface TabbedPanelsProps {
  label: string;
  tabs: Tab[];
  /** Only the tabs show, and no panel is at work. */
  collapsed?: boolean;
  onChoose?(): void;
}

export function TabbedPanels({ label, tabs, collapsed, onChoose }: TabbedPanelsProps) {
  if (!tabs.length) return null;
  return (
    <Tabs.Root className="tabbed-panels" defaultValue="0">
      <Tabs.List className="tab-bar" aria-label={label}>
        {tabs.map((tab, index) => (
          <Tabs.Trigger key={tab.label} value={String(index)} className="tab" onClick={onChoose}>
            {tab.label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {!collapsed &&
        tabs.map(({ label: name, Panel }, index) => (
          <Tabs.Content key={name} value={String(index)} className="tab-panel">
            <ErrorBoundary name={`The ${name} panel`}>
              <Panel />
            </ErrorBoundary>
          </Tabs.Content>
        ))}
    </Tabs.Root>
  );
}
