import { ReactFlowProvider, useKeyPress, useReactFlow } from '@xyflow/react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { WhilePlaying } from '../play/WhilePlaying.tsx';
import { useDocument } from '../store/document.ts';
import { usePainting } from '../store/painting.ts';
import { isPlaying, usePlay } from '../store/play.ts';
import { useResults } from '../store/results.ts';
import { useTool } from '../store/tool.ts';
import { Later } from '../ui/Later.tsx';
import { onDemand } from '../ui/onDemand.tsx';
import { hasTouch } from '../ui/touch.ts';
import { listenToArrows } from './arrowKeys.ts';
import { listenToClipboard } from './clipboard.ts';
import { Announcer } from './controls/Announcer.tsx';
import { Hints } from './controls/Hints.tsx';
import { PaintingBanner } from './controls/PaintingBanner.tsx';
import { ToolStrip } from './controls/ToolStrip.tsx';
import { ZoomButtons } from './controls/ZoomButtons.tsx';
import { Flow } from './Flow.tsx';
import { listenToPointer } from './tools/pointer.ts';
import { useDimmed } from './useDimmed.ts';
import { attachViewport, fitWhenTurned, showOpened } from './viewport.ts';
import './Canvas.css';

const SelectionBar = onDemand(async () => (await import('./controls/SelectionBar.tsx')).SelectionBar);

export function Canvas() {
  return (
    <ReactFlowProvider>
      <div className="canvas">
        <ToolStrip />
        <Surface />
        <PaintingBanner />
        {hasTouch() && (
          <Later>
            <SelectionBar />
          </Later>
        )}
        <Hints />
        <WhilePlaying part="bar" />
        <ZoomButtons />
        <Announcer />
      </div>
    </ReactFlowProvider>
  );
}

function Surface() {
  const surface = useRef<HTMLDivElement>(null);
  // A frame round the whole canvas helps only those who came by keyboard.
  const [tabbedTo, setTabbedTo] = useState(false);
  const flow = useReactFlow();
  const tool = useTool((state) => (state.pendingArc ? 'arc' : state.tool));
  const painted = usePainting(({ painting }) => painting && (painting.isCurrent ? 'current' : 'stale'));
  const freshness = useResults((results) => painted ?? results.freshness);
  const dimmed = useDimmed(freshness);
  const playing = usePlay(isPlaying);
  const panning = useKeyPress('Space', { preventDefault: false }) || playing;
  const isPanning = useEffectEvent(() => panning);

  useEffect(() => (surface.current ? attachViewport(flow, surface.current) : undefined), [flow]);
  useEffect(() => (surface.current ? listenToPointer(surface.current, isPanning) : undefined), []);
  useEffect(listenToClipboard, []);
  useEffect(listenToArrows, []);
  useEffect(fitWhenTurned, []);
  useEffect(
    // The panels round the canvas may change size with the net, so the fit waits for them.
    () =>
      useDocument.subscribe(
        ({ opening }, previous) => opening !== previous.opening && requestAnimationFrame(showOpened),
      ),
    [],
  );

  return (
    <div
      ref={surface}
      className="canvas-surface"
      role="application"
      aria-label="Net"
      aria-describedby="canvas-keys"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys
      tabIndex={0}
      onFocus={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) setTabbedTo(currentTarget.matches(':focus-visible'));
      }}
      onPointerDown={() => setTabbedTo(false)}
      data-tabbed-to={tabbedTo || undefined}
      data-tool={panning ? 'pan' : tool}
      data-freshness={freshness}
      data-dimmed={dimmed}
      data-painted={painted && true}
    >
      <Flow onReady={showOpened} />
    </div>
  );
}
