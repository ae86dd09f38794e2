import { ReactFlowProvider, useReactFlow } from '@xyflow/react';
import { useEffect, useRef } from 'react';
import { useResults } from '../store/results.ts';
import { Flow } from './Flow.tsx';
import { useDimmed } from './useDimmed.ts';
import { attachViewport, showOpened } from './viewport.ts';

const MARGIN = { left: 16, right: 16, top: 12, bottom: 12 };

/** The open net and its results, fitted to the box. It takes no input, so the wheel scrolls the page around it. */
export function FixedCanvas() {
  return (
    <ReactFlowProvider>
      <div className="canvas canvas-fixed">
        <Surface />
      </div>
    </ReactFlowProvider>
  );
}

function Surface() {
  const surface = useRef<HTMLElement>(null);
  const flow = useReactFlow();
  const freshness = useResults((results) => results.freshness);
  const dimmed = useDimmed(freshness);
  useEffect(() => {
    if (!surface.current) return;
    const detach = attachViewport(flow, surface.current, MARGIN);
    const observer = new ResizeObserver(showOpened);
    observer.observe(surface.current);
    return () => {
      observer.disconnect();
      detach();
    };
  }, [flow]);
  return (
    <section ref={surface} className="canvas-surface" aria-label="Net" data-freshness={freshness} data-dimmed={dimmed}>
      <Flow onReady={showOpened} />
    </section>
  );
}
