import { Tabs } from 'radix-ui';
import type { MouseEvent } from 'react';
import { type TabGroup, useOpenTabs } from '../store/openTabs.ts';
import { useView } from '../store/view.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { onDemand } from '../ui/onDemand.tsx';
import type { Tab } from './tabs.ts';

const Concealed = onDemand(async () => (await import('../teaching/presenting/Concealed.tsx')).Concealed);

interface TabbedPanelsProps {
  label: TabGroup;
  tabs: Tab[];
  /** Only the tabs show, and no panel is at work. */
  collapsed?: boolean;
  onChoose?(): void;
}

/** Radix focuses a pressed tab by script, which browsers would mark as if it were done by keyboard. */
const focusQuietly = ({ currentTarget }: MouseEvent<HTMLElement>) => currentTarget.focus({ focusVisible: false });

export function TabbedPanels({ label, tabs, collapsed, onChoose }: TabbedPanelsProps) {
  const chosen = useOpenTabs((open) => open[label]);
  const concealed = useView((view) => view.concealed);
  const open = tabs.findIndex((tab) => tab.label === chosen);
  const choose = (index: string) => useOpenTabs.setState({ [label]: tabs[Number(index)].label });
  return (
    <Tabs.Root className="tabbed-panels" value={String(Math.max(0, open))} onValueChange={choose}>
      <Tabs.List className="tab-bar" aria-label={label}>
        {tabs.map((tab, index) => (
          <Tabs.Trigger
            key={tab.label}
            value={String(index)}
            className="tab"
            onClick={onChoose}
            onMouseDown={focusQuietly}
          >
            {tab.label}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {!collapsed &&
        tabs.map(({ label: name, Panel }, index) => (
          <Tabs.Content key={name} value={String(index)} className="tab-panel">
            <ErrorBoundary name={`The ${name} panel`}>
              {concealed ? label === 'Analysis' && <Concealed /> : <Panel />}
            </ErrorBoundary>
          </Tabs.Content>
        ))}
    </Tabs.Root>
  );
}
