import { Canvas } from './canvas/Canvas.tsx';
import { DropZone } from './files/DropZone.tsx';
import { Imports } from './files/Imports.tsx';
import { Dock } from './shell/Dock.tsx';
import { Overlays } from './shell/Overlays.tsx';
import { SidePanel } from './shell/SidePanel.tsx';
import { StatusLine } from './shell/StatusLine.tsx';
import { Toasts } from './shell/Toasts.tsx';
import { TopBar } from './shell/TopBar.tsx';
import { NetList } from './storage/controls/NetList.tsx';
import { StorageBanner } from './storage/controls/StorageBanner.tsx';
import { useView } from './store/view.ts';
import { GuideSlot } from './teaching/guide/GuideSlot.tsx';
import { ErrorBoundary } from './ui/ErrorBoundary.tsx';
import { onDemand } from './ui/onDemand.tsx';
import './shell/layout.css';

const PresentingBar = onDemand(async () => (await import('./teaching/presenting/PresentingBar.tsx')).PresentingBar);

export function App() {
  const presenting = useView((view) => view.presenting);
  return (
    <div className="app">
      <ErrorBoundary name="The top bar">
        <TopBar />
      </ErrorBoundary>
      {presenting && (
        <ErrorBoundary name="Presenting">
          <PresentingBar />
        </ErrorBoundary>
      )}
      <ErrorBoundary name="The state of storage" cramped>
        <StorageBanner />
      </ErrorBoundary>
      <div className="workspace">
        <main className="stage">
          <div className="canvas-row">
            <ErrorBoundary name="The guide" cramped>
              <GuideSlot />
            </ErrorBoundary>
            <div className="canvas-area">
              <ErrorBoundary name="The canvas">
                <Canvas />
              </ErrorBoundary>
            </div>
          </div>
          <ErrorBoundary name="The dock">
            <Dock />
          </ErrorBoundary>
        </main>
        <ErrorBoundary name="The side panel">
          <SidePanel />
        </ErrorBoundary>
      </div>
      <ErrorBoundary name="The status line" cramped>
        <StatusLine />
      </ErrorBoundary>
      <Overlays />
      <NetList />
      <Imports />
      <DropZone />
      <ErrorBoundary name="The notices">
        <Toasts />
      </ErrorBoundary>
    </div>
  );
}
