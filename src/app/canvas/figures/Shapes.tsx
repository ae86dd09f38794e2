import { isTransition, type NetNode } from '../../../core/net/edits/nodes.ts';
import { tokenMark } from '../../../core/net/geometry/captions.ts';
import { BAR_LENGTH, barWidth, dotPositions, lookOf, PLACE_RADIUS } from '../../../core/net/geometry/outline.ts';
import { boxAround } from '../../../core/net/geometry/plane.ts';
import type { Amount, Point } from '../../../core/net/schema.ts';

export const moveTo = ({ x, y }: Point) => `translate(${x} ${y})`;

interface OutlineProps {
  node: NetNode;
  className?: string;
  /** Pixels by which it is larger all round. */
  grown?: number;
}

/** A node's circle or bar, about the origin. */
export function Outline({ node, className, grown = 0 }: OutlineProps) {
  if (!isTransition(node)) return <circle className={className} r={PLACE_RADIUS + grown} />;
  const box = boxAround({ x: 0, y: 0 }, barWidth(node) + 2 * grown, BAR_LENGTH + 2 * grown);
  return <rect className={className} {...box} rx={1 + grown} transform={`rotate(${node.rotation ?? 0})`} />;
}

export function Body({ node }: { node: NetNode }) {
  return <Outline node={node} className={`figure-body is-${isTransition(node) ? lookOf(node) : 'place'}`} />;
}

export function Tokens({ tokens }: { tokens: Amount }) {
  const mark = tokenMark(tokens);
  if (typeof mark === 'number') {
    return dotPositions(mark).map(({ x, y }) => (
      <circle key={`${x} ${y}`} className="figure-token" cx={x} cy={y} r={3.6} />
    ));
  }
  return (
    <text
      className="figure-count"
      data-part="tokens"
      fontSize={mark.fontSize}
      fontStyle={mark.isNumber ? undefined : 'italic'}
    >
      {mark.text}
    </text>
  );
}

export function FaultBadge({ x, y, fault }: { x: number; y: number; fault: string }) {
  return (
    <g className="figure-fault" transform={`translate(${x} ${y})`}>
      <title>{fault}</title>
      <circle r={7} />
      <path d="M0 -3.5V0.5M0 3.4v0.1" />
    </g>
  );
}
