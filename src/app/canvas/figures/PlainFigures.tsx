// Figures that answer to no store, for nets other than the open one.

import { isTransition } from '../../../core/net/edits/nodes.ts';
import { isOne, LINE_HEIGHT, writeAmount } from '../../../core/net/geometry/captions.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { plus } from '../../../core/net/geometry/plane.ts';
import type { ArcFigure, NodeFigure } from '../../../core/net/geometry/scene.ts';
import { Arrow } from './ArcView.tsx';
import { Body, moveTo, Outline, Tokens } from './Shapes.tsx';

export function PlainNode({ figure: { node, caption, label }, isLit }: { figure: NodeFigure; isLit?: boolean }) {
  const x = label.box.x + label.box.width * { start: 0, middle: 0.5, end: 1 }[label.anchor];
  const y = label.box.y + LINE_HEIGHT / 2;
  return (
    <>
      <g transform={moveTo(centreOf(node))}>
        {isLit && <Outline node={node} className="figure-light" grown={8} />}
        <Body node={node} />
        {!isTransition(node) && <Tokens tokens={node.tokens} />}
      </g>
      <g className="figure-label" textAnchor={label.anchor}>
        <text x={x} y={y}>
          {node.name}
          {caption.timing && <tspan className="figure-details" fontStyle="italic">{` ${caption.timing}`}</tspan>}
        </text>
        {caption.details && (
          <text className="figure-details" x={x} y={y + LINE_HEIGHT}>
            {caption.details}
          </text>
        )}
      </g>
    </>
  );
}

export function PlainArc({ figure }: { figure: ArcFigure }) {
  const { type, multiplicity, labelOffset = { x: 0, y: 0 } } = figure.arc;
  return (
    <g color="var(--arc)">
      <Arrow route={figure} type={type} />
      {!isOne(multiplicity) && (
        <text className="figure-label" {...plus(figure.label, labelOffset)} textAnchor="middle">
          {writeAmount(multiplicity)}
        </text>
      )}
    </g>
  );
}
