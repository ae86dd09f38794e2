import { Canvas } from './canvas/Canvas.tsx';
import { GuideSlot } from './gallery/GuideSlot.tsx';
import { Imports } from './panels/import/Imports.tsx';
import { DropZone } from './panels/nets/DropZone.tsx';
import { NetList } from './panels/nets/NetList.tsx';
import { StorageBanner } from './panels/nets/StorageBanner.tsx';
import { Dock } from './shell/Dock.tsx';
import { Overlays } from './shell/Overlays.tsx';
import { SidePanel } from './shell/SidePanel.tsx';
import { StatusLine } from './shell/StatusLine.tsx';
import { Toasts } from './shell/Toasts.tsx';
import { TopBar } from './shell/TopBar.tsx';
import { useView } from './store/view.ts';
import { ErrorBoundary } from './ui/ErrorBoundary.tsx';
import { onDemand } from './ui/onDemand.tsx';
import './shell/layout.css';

const PresentingBar = onDemand(async () => (await import('./presenting/PresentingBar.tsx')).PresentingBar);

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
