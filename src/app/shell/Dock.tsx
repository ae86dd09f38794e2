import { ChevronDown, ChevronUp } from 'lucide-react';
import { toggleDock } from '../actions/viewActions.ts';
import { Parameters } from '../panels/parameters/Parameters.tsx';
import { useOverlay } from '../store/overlay.ts';
import { prefer, usePreferences } from '../store/preferences.ts';
import { useHasStarted } from '../store/startup.ts';
import { IconButton } from '../ui/Button.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { TabbedPanels } from './TabbedPanels.tsx';
import { DOCK_TABS } from './tabs.ts';

export function Dock() {
  const open = usePreferences((state) => state.dockOpen);
  const hasStarted = useHasStarted();
  // The report runs the studies itself.
  const isReporting = useOverlay(({ overlay }) => overlay === 'report');
  return (
    <div className="dock" data-open={open}>
      <ErrorBoundary name="The parameters">
        <Parameters />
      </ErrorBoundary>
      <TabbedPanels
        label="Studies"
        tabs={DOCK_TABS}
        collapsed={!open || !hasStarted || isReporting}
        onChoose={() => prefer({ dockOpen: true })}
      />
      <IconButton
        icon={open ? ChevronDown : ChevronUp}
        label={open ? 'Collapse the dock' : 'Expand the dock'}
        className="dock-toggle"
        aria-expanded={open}
        onClick={toggleDock.run}
      />
    </div>
  );
}
