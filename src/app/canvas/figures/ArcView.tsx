import type { Edge, EdgeProps } from '@xyflow/react';
import { memo } from 'react';
import { isOne, textWidth, writeAmount } from '../../../core/net/geometry/captions.ts';
import { plus } from '../../../core/net/geometry/plane.ts';
import { arcWidth, type Route } from '../../../core/net/geometry/route.ts';
import type { ArcFigure } from '../../../core/net/geometry/scene.ts';
import type { Arc } from '../../../core/net/schema.ts';
import { useHighlight } from '../../store/highlight.ts';
import { useSelection } from '../../store/selection.ts';
import { useFault } from './faults.ts';
import { useFlowShare } from './results.ts';
import { FaultBadge } from './Shapes.tsx';

export type FigureEdge = Edge<{ figure: ArcFigure }, 'figure'>;

export function Arrow({ route, type, width = arcWidth() }: { route: Route; type: Arc['type']; width?: number }) {
  return (
    <>
      <path className="arc-line" d={route.line} strokeWidth={width} />
      <path className={`arc-head is-${type}`} d={route.head} />
    </>
  );
}

export const ArcView = ({ data }: EdgeProps<FigureEdge>) => data && <DrawnArc figure={data.figure} />;

const DrawnArc = memo(function DrawnArc({ figure }: { figure: ArcFigure }) {
  const { key, arc } = figure;
  const selected = useSelection(({ arcs }) => arcs.has(key));
  const lit = useHighlight(({ nodes }) => nodes.has(arc.from) && nodes.has(arc.to));
  const fault = useFault(key);
  const share = useFlowShare(arc);
  const label = plus(figure.label, arc.labelOffset ?? { x: 0, y: 0 });
  const multiplicity = writeAmount(arc.multiplicity);
  return (
    <g
      className="arc"
      data-arc={key}
      data-selected={selected || undefined}
      data-lit={lit || undefined}
      data-faulty={fault ? true : undefined}
    >
      <path className="arc-reach" d={figure.line} />
      <Arrow route={figure} type={arc.type} width={arcWidth(share)} />
      {!isOne(arc.multiplicity) && (
        <text className="figure-label" {...label} textAnchor="middle">
          {multiplicity}
        </text>
      )}
      {fault && <FaultBadge x={label.x - textWidth(multiplicity) / 2 - 11} y={label.y} fault={fault} />}
      {arc.points.map(({ x, y }, index) => (
        <g key={index} className="arc-bend" data-bend={index} transform={`translate(${x} ${y})`}>
          <circle className="figure-reach" r={10} />
          <circle r={3.5} />
        </g>
      ))}
    </g>
  );
});
