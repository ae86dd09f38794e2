import { Background, ConnectionMode, ReactFlow, useViewportStore, ViewportPortal } from '@xyflow/react';
import { memo, useMemo } from 'react';
import { GRID } from '../../core/net/geometry/plane.ts';
import { WhilePlaying } from '../play/WhilePlaying.tsx';
import { useDocument } from '../store/document.ts';
import { isPlaying, usePlay } from '../store/play.ts';
import { TypingField } from './controls/TypingField.tsx';
import { useDetail } from './detail.ts';
import { ArcView } from './figures/ArcView.tsx';
import { toFlowEdge, toFlowNode, toFlowNote } from './figures/elements.ts';
import { NodeView } from './figures/NodeView.tsx';
import { NoteView } from './figures/NoteView.tsx';
import { Previews } from './figures/Previews.tsx';
import { FoundMarks } from './marks/FoundMarks.tsx';
import { useScene } from './scene.ts';
import { Sketch } from './sketch/Sketch.tsx';
import { MAX_ZOOM, MIN_ZOOM } from './viewport.ts';
import '@xyflow/react/dist/base.css';
import './figures/figures.css';
import './figures/arcs.css';
import './figures/previews.css';

const NODE_TYPES = { figure: NodeView, note: NoteView };
const EDGE_TYPES = { figure: ArcView };
const DOT = 1.6;
const MIDDLE_AND_RIGHT_BUTTONS = [1, 2];

/** React Flow draws, pans and zooms. Selecting, moving and connecting are the tools', so that each is one undo step. */
export const Flow = memo(function Flow({ onReady }: { onReady(): void }) {
  const scene = useScene();
  const detail = useDetail(scene);
  const playing = usePlay(isPlaying);
  const notes = useDocument(({ net }) => net.notes);
  const noteNodes = useMemo(() => notes.map(toFlowNote), [notes]);
  const nodes = useMemo(
    () => [...noteNodes, ...[...(detail?.nodes.values() ?? [])].map(toFlowNode)],
    [detail, noteNodes],
  );
  const edges = useMemo(() => [...(detail?.arcs.values() ?? [])].map(toFlowEdge), [detail]);
  return (
    <ReactFlow
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      connectionMode={ConnectionMode.Loose}
      onInit={onReady}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      panOnDrag={playing || MIDDLE_AND_RIGHT_BUTTONS}
      panOnScroll
      panOnScrollSpeed={1}
      zoomOnDoubleClick={false}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      disableKeyboardA11y
    >
      <Grid />
      <ViewportPortal>
        {!detail && <Sketch scene={scene} />}
        <FoundMarks />
        <Previews />
        <TypingField />
        <WhilePlaying part="layer" />
      </ViewportPortal>
    </ReactFlow>
  );
});

/** From afar the dots would merge into a haze. */
function Grid() {
  const visible = useViewportStore(({ transform }) => transform[2] >= 0.5);
  return visible && <Background gap={GRID} size={DOT} offset={(GRID + DOT) / 2} color="var(--grid)" />;
}
