import { Handle, type Node, type NodeProps, Position } from '@xyflow/react';
import { type CSSProperties, memo } from 'react';
import { countItems } from '../../../core/net/edits/items.ts';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { LINE_HEIGHT } from '../../../core/net/geometry/captions.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { minus } from '../../../core/net/geometry/plane.ts';
import type { NodeFigure } from '../../../core/net/geometry/scene.ts';
import { useDocument } from '../../store/document.ts';
import { useHighlight } from '../../store/highlight.ts';
import { useSelection } from '../../store/selection.ts';
import { type Typing, useTool } from '../../store/tool.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/onDemand.tsx';
import { useFault } from './faults.ts';
import { useNote, useResultText, useTint } from './results.ts';
import { Body, FaultBadge, Outline, Tokens } from './Shapes.tsx';

const MeanFirings = onDemand(async () => (await import('./Firings.tsx')).MeanFirings);

export type FigureNode = Node<{ figure: NodeFigure }, 'figure'>;

/** React Flow draws an edge only between handles, though the arcs here find their own ends. */
export const NodeView = ({ data }: NodeProps<FigureNode>) => (
  <>
    <DrawnNode figure={data.figure} />
    <Handle type="source" position={Position.Top} isConnectable={false} />
  </>
);

const DrawnNode = memo(function DrawnNode({ figure }: { figure: NodeFigure }) {
  const { node, body, label } = figure;
  const { name } = node;
  const selected = useSelection((selection) => selection.nodes.has(name));
  const alone = useSelection((selection) => selection.nodes.has(name) && countItems(selection) === 1);
  const lit = useHighlight(({ nodes }) => nodes.has(name));
  const fault = useFault(name);
  const typed = useTool(({ typing }) => isTypedOver(figure, typing));
  const tint = useTint(name);
  const holdsFirings = useDocument(({ net }) => net.firing === 'three-phase');
  const share = useNote(name)?.share;
  const corner = isTransition(node) ? { x: body.width / 2 + 3, y: body.height / 2 + 1 } : { x: 17, y: 17 };
  // The handle and the badge keep to the side that the label leaves free.
  const freeSide = label.box.y + label.box.height < body.y + body.height / 2 ? 1 : -1;
  return (
    <svg
      className="figure"
      role="img"
      aria-label={`${isTransition(node) ? 'Transition' : 'Place'} ${name}`}
      data-node={name}
      data-selected={selected || undefined}
      data-faulty={fault ? true : undefined}
      style={{ '--tint': tint } as CSSProperties}
    >
      {!!share && <circle className={`figure-effect ${effectOf(share)}`} r={effectRadius(share)} />}
      {!typed && <NodeLabel figure={figure} />}
      <g className="figure-grip" data-alone={alone || undefined}>
        {lit && <Outline node={node} className="figure-light" grown={8} />}
        <Outline node={node} className="figure-halo" grown={isTransition(node) ? 6 : 4} />
        <Body node={node} />
        {!isTransition(node) && <Tokens tokens={node.tokens} />}
        {holdsFirings && isTransition(node) && (
          <ErrorBoundary name="The firings under way" cramped>
            <MeanFirings node={node} />
          </ErrorBoundary>
        )}
        <g
          className="figure-handle"
          data-part="handle"
          transform={`translate(${corner.x + 9} ${freeSide * (corner.y + 5)})`}
        >
          <title>Drag to draw an arc</title>
          <circle className="figure-reach" r={13} />
          <circle r={7} />
          <path d="M-2.5 2.5 2.5 -2.5M-1.5 -2.5h4v4" />
        </g>
      </g>
      {fault && <FaultBadge x={-corner.x} y={freeSide * corner.y} fault={fault} />}
    </svg>
  );
});

export const effectRadius = (share: number) => 38 * Math.sqrt(Math.abs(share));
export const effectOf = (share: number) => (share > 0 ? 'is-raising' : share < 0 ? 'is-lowering' : '');

/** A place's tokens are typed in its circle, and all else where the label is. */
function isTypedOver({ node }: NodeFigure, typing: Typing | undefined): boolean {
  return (typing?.kind === 'name' || (typing?.kind === 'amount' && isTransition(node))) && typing.node === node.name;
}

function NodeLabel({ figure: { node, caption, label } }: { figure: NodeFigure }) {
  const note = useNote(node.name);
  const result = useResultText(node.name) ?? note?.text;
  const tone = note ? effectOf(note.share) : isTransition(node) ? 'is-throughput' : 'is-tokens';
  const corner = minus(label.box, centreOf(node));
  const x = corner.x + label.box.width * { start: 0, middle: 0.5, end: 1 }[label.anchor];
  const y = corner.y + LINE_HEIGHT / 2;
  return (
    <g className="figure-label" textAnchor={label.anchor}>
      <text x={x} y={y}>
        {node.name}
        {caption.timing && <tspan className="figure-timing" data-part="timing">{` ${caption.timing}`}</tspan>}
        {result && <tspan dx={1.5} className={`figure-result ${tone}`}>{` ${result}`}</tspan>}
      </text>
      {caption.details && (
        <text className="figure-details" x={x} y={y + LINE_HEIGHT}>
          {caption.details}
        </text>
      )}
    </g>
  );
}
