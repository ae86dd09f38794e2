import { memo } from 'react';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { textWidth } from '../../../core/net/geometry/captions.ts';
import { placeLabel } from '../../../core/net/geometry/labels.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import { boxAround, centreOfBox, segmentsOf } from '../../../core/net/geometry/plane.ts';
import type { NodeFigure, Scene } from '../../../core/net/geometry/scene.ts';
import { groupClass } from '../../panels/methods/found.ts';
import { moveTo, Outline } from '../figures/Shapes.tsx';
import type { Marks, Tag } from './marks.ts';

const MOST_BADGES = 3;
const FAR = 1e7;
const TAG_HEIGHT = 16;

interface Drawn {
  marks: Marks;
  scene: Scene;
}

interface RingProps {
  figure: NodeFigure | undefined;
  className?: string;
  grown: number;
}

/** A node's outline, made larger. Findings may outlive their nodes for a moment. */
export const Ring = memo(function Ring({ figure, ...props }: RingProps) {
  return (
    figure && (
      <g transform={moveTo(centreOf(figure.node))} data-mark={figure.node.name}>
        <Outline node={figure.node} {...props} />
      </g>
    )
  );
});

/** At each node the labels of its groups, on the side that its name leaves free. */
export const Badges = memo(function Badges({ marks: { groups = [] }, scene }: Drawn) {
  const memberships = new Map<string, number[]>();
  for (const [at, { nodes }] of groups.entries()) {
    for (const name of new Set(nodes)) memberships.set(name, [...(memberships.get(name) ?? []), at]);
  }
  return [...memberships].map(([name, indices]) => {
    const figure = scene.nodes.get(name);
    if (!figure) return null;
    const { node, body, label } = figure;
    const { y } = centreOf(node);
    const corner = { x: body.x - (isTransition(node) ? 9 : 0), y: y + (label.box.y + label.box.height < y ? 19 : -19) };
    return indices.slice(0, MOST_BADGES).map((index, at) => (
      <g
        key={`${index} ${name}`}
        className={`mark-badge ${groupClass(index)}`}
        transform={moveTo({ ...corner, x: corner.x - 15 * at })}
      >
        <circle r={groups[index].label.length > 1 ? 9 : 7} />
        <text>{at === MOST_BADGES - 1 && indices.length > MOST_BADGES ? '…' : groups[index].label}</text>
      </g>
    ));
  });
});

/** Each goes where it hides the least. */
export const Tags = memo(function Tags({ marks: { tags = new Map(), cut = [] }, scene }: Drawn) {
  const all = new Map([...tags, ...cut.map((name): [string, Tag] => [name, { text: 'cut' }])]);
  if (!all.size) return null;
  const segments = [...scene.arcs.values()].flatMap(({ points }) => segmentsOf(points));
  const boxes = [...scene.nodes.values()].flatMap(({ body, label }) => [body, label.box]);
  // Once the net is fitted, the tool strip covers what is left of it.
  const left = boxes.reduce((least, { x }) => Math.min(least, x), Infinity);
  boxes.push({ x: left - FAR, y: -FAR, width: FAR, height: 2 * FAR });
  return [...all].map(([name, { text, isWarning }]) => {
    const figure = scene.nodes.get(name);
    if (!figure) return null;
    const { node, body } = figure;
    const width = 0.88 * textWidth(text) + 12;
    const halo = boxAround(centreOf(node), body.width + 12, body.height + 12);
    const { box } = placeLabel(
      { ...node, labelOffset: undefined },
      halo,
      { width, height: TAG_HEIGHT },
      { segments, boxes },
    );
    boxes.push(box);
    return (
      <g key={name} className="mark-tag" data-warning={isWarning}>
        <rect {...box} rx={TAG_HEIGHT / 2} />
        <text {...centreOfBox(box)}>{text}</text>
      </g>
    );
  });
});
