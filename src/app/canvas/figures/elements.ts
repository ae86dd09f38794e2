import { nameArc } from '../../../core/net/geometry/captions.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import type { ArcFigure, NodeFigure } from '../../../core/net/geometry/scene.ts';
import type { Note } from '../../../core/net/schema.ts';
import type { FigureEdge } from './ArcView.tsx';
import type { FigureNode } from './NodeView.tsx';
import type { NoteNode } from './NoteView.tsx';

/** To React Flow each figure is a point: all geometry is the scene's. */
const POINT = { width: 1, height: 1, measured: { width: 1, height: 1 } };

/** React Flow skips the elements that keep their identity. */
function remembered<Figure extends object, Element>(make: (figure: Figure) => Element) {
  const cache = new WeakMap<Figure, Element>();
  return (figure: Figure): Element => {
    const element = cache.get(figure) ?? make(figure);
    cache.set(figure, element);
    return element;
  };
}

const nodeId = (name: string) => `node:${name}`;

export const toFlowNode = remembered(
  (figure: NodeFigure): FigureNode => ({
    id: nodeId(figure.node.name),
    type: 'figure',
    position: centreOf(figure.node),
    data: { figure },
    ...POINT,
  }),
);

export const toFlowEdge = remembered((figure: ArcFigure): FigureEdge => {
  const { from, to } = figure.arc;
  const ariaLabel = nameArc(figure.arc);
  return { id: figure.key, type: 'figure', source: nodeId(from), target: nodeId(to), data: { figure }, ariaLabel };
});

export function toFlowNote({ x, y, text }: Note, index: number): NoteNode {
  return { id: `note:${index}`, type: 'note', position: { x, y }, data: { text, index }, ...POINT };
}
