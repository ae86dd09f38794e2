import type { CSSProperties, KeyboardEvent, PointerEvent } from 'react';
import { WhilePlaying } from '../play/WhilePlaying.tsx';
import { prefer, usePreferences } from '../store/preferences.ts';
import { useView } from '../store/view.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Later } from '../ui/Later.tsx';
import { onDemand } from '../ui/onDemand.tsx';
import { TabbedPanels } from './TabbedPanels.tsx';
import { SIDE_TABS } from './tabs.ts';

const Inspector = onDemand(async () => (await import('../panels/inspector/Inspector.tsx')).Inspector);

const NARROWEST = 300;
const KEY_STEPS: Record<string, number> = { ArrowLeft: 20, ArrowRight: -20 };

/** The style sheet holds the same limit, for when the window shrinks. */
const widest = () => Math.round(0.6 * window.innerWidth);
const resize = (width: number) => prefer({ panelWidth: Math.max(NARROWEST, Math.min(widest(), Math.round(width))) });

export function SidePanel() {
  const width = usePreferences((state) => state.panelWidth);
  const concealed = useView((view) => view.concealed);
  const onPointerMove = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(window.innerWidth - clientX);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    resize(Math.min(width, widest()) + KEY_STEPS[event.key]);
  };
  const onPointerDown = (event: PointerEvent) => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  return (
    <aside className="side-panel" style={{ '--panel-width': `${width}px` } as CSSProperties}>
      <hr
        className="panel-resizer"
        tabIndex={0}
        aria-label="Width of the panel"
        aria-orientation="vertical"
        aria-valuenow={width}
        aria-valuemin={NARROWEST}
        aria-valuemax={widest()}
        {...{ onPointerDown, onPointerMove, onKeyDown }}
      />
      <TabbedPanels label="Analysis" tabs={SIDE_TABS} />
      <ErrorBoundary name="The properties">
        <Later>
          <Inspector />
        </Later>
      </ErrorBoundary>
      {!concealed && <WhilePlaying part="averages" />}
    </aside>
  );
}
