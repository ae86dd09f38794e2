import { lazy } from 'react';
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
import './shell/layout.css';

const PresentingBar = lazy(async () => ({ default: (await import('./presenting/PresentingBar.tsx')).PresentingBar }));

export function App() {
  const presenting = useView((view) => view.presenting);
  return (
    <div className="app">
      <TopBar />
      {presenting && (
        <ErrorBoundary name="Presenting">
          <PresentingBar />
        </ErrorBoundary>
      )}
      <StorageBanner />
      <div className="workspace">
        <main className="stage">
          <div className="canvas-row">
            <GuideSlot />
            <div className="canvas-area">
              <ErrorBoundary name="The canvas">
                <Canvas />
              </ErrorBoundary>
            </div>
          </div>
          <Dock />
        </main>
        <SidePanel />
      </div>
      <StatusLine />
      <Overlays />
      <ErrorBoundary name="The list of nets">
        <NetList />
      </ErrorBoundary>
      <ErrorBoundary name="The import report">
        <Imports />
      </ErrorBoundary>
      <DropZone />
      <Toasts />
    </div>
  );
}
