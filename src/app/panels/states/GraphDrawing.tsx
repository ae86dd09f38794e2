import { type CSSProperties, type KeyboardEvent, useId, useMemo, useState } from 'react';
import { textWidth } from '../../../core/net/geometry/captions.ts';
import type { Picture, PictureNode } from '../../../core/states/views/picture.ts';
import { listNames } from '../../../core/text.ts';
import { lights } from '../../store/highlight.ts';
import { layOutPicture, NODE_HEIGHT, routeEdge } from './layOutPicture.ts';
import { PanZoom } from './PanZoom.tsx';

/** With more edges than this, only those of the state in question are named. */
const MOST_NAMED = 45;
const TONES = ['plain', 'near', 'faint'];

interface GraphDrawingProps {
  picture: Picture;
  /** The state whose marking is on the net, or -1. */
  current: number;
  pointed: number | undefined;
  /** A state's name, and its marking where that is short enough to write. */
  caption(node: PictureNode): [string, string?];
  /** What a screen reader says after the caption. */
  describe(node: PictureNode): string;
  onPoint(state: number | undefined): void;
  onChoose(state: number): void;
}

export function GraphDrawing({ picture, current, pointed, caption, describe, onPoint, onChoose }: GraphDrawingProps) {
  const { nodes, edges, centre } = picture;
  const arrow = useId();
  const [focused, setFocused] = useState<number>();
  const width = 14 + Math.max(...nodes.map((node) => textWidth(caption(node).join(' '))));
  const { at, bounds } = useMemo(() => layOutPicture(picture, width), [picture, width]);
  const rowOf = new Map(nodes.map(({ state, row }) => [state, row]));
  const pairs = new Set(edges.map(({ from, to }) => `${from} ${to}`));
  const likeliest = Math.max(...nodes.map(({ probability = 0 }) => probability));
  const subject = focused ?? (current >= 0 ? current : centre);
  const tabStop = subject !== undefined && at.has(subject) ? subject : nodes[0].state;

  const onKeyDown = (event: KeyboardEvent<SVGGElement>, state: number) => {
    const { key, currentTarget } = event;
    if (key === 'Enter' || key === ' ') onChoose(state);
    else if (key === 'ArrowDown')
      (currentTarget.nextElementSibling as SVGElement | null)?.focus({ preventScroll: true });
    else if (key === 'ArrowUp')
      (currentTarget.previousElementSibling as SVGElement | null)?.focus({ preventScroll: true });
    else return;
    event.preventDefault();
  };
  const focus = (state: number | undefined) => {
    setFocused(state);
    onPoint(state);
  };

  return (
    <PanZoom label="State graph" bounds={bounds} follow={at.get(subject ?? -1)} start={at.get(nodes[0].state)}>
      {TONES.map((tone) => (
        <marker
          key={tone}
          id={arrow + tone}
          className="state-edge"
          data-tone={tone}
          viewBox="0 -4 8 8"
          refX={8}
          markerWidth={8}
          markerHeight={8}
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <polygon points="0,-3 8,0 0,3" fill="currentColor" />
        </marker>
      ))}
      {edges.map(({ from, to, transitions }) => {
        const [start, end] = [at.get(from), at.get(to)];
        if (!start || !end) return null;
        const rows = Math.abs((rowOf.get(to) ?? 0) - (rowOf.get(from) ?? 0));
        const isStraight = rows === 1 && !pairs.has(`${to} ${from}`);
        const { path, label, anchor } = routeEdge(start, end, width, rows, isStraight);
        const tone = from === (pointed ?? subject) ? 'near' : edges.length <= MOST_NAMED ? 'plain' : 'faint';
        return (
          <g key={`${from} ${to}`} className="state-edge" data-tone={tone} {...lights(transitions)}>
            <title>{listNames(transitions)}</title>
            <path d={path} markerEnd={`url(#${arrow}${tone})`} />
            {tone !== 'faint' && (
              <text {...label} textAnchor={anchor}>
                {transitions.slice(0, 2).join(', ') + (transitions.length > 2 ? ', …' : '')}
              </text>
            )}
          </g>
        );
      })}
      <g>
        {nodes.map((node) => {
          const { state, kind, probability = 0, continues } = node;
          const [name, tokens] = caption(node);
          const { x, y } = at.get(state) ?? { x: 0, y: 0 };
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
            <g
              key={state}
              className="state-node"
              role="button"
              tabIndex={state === tabStop ? 0 : -1}
              aria-label={`${caption(node).join(' ')}; ${describe(node)}`}
              aria-current={state === current || undefined}
              data-kind={kind}
              transform={`translate(${x} ${y})`}
              style={{ '--shade': likeliest && Math.sqrt(probability / likeliest) } as CSSProperties}
              onClick={() => onChoose(state)}
              onKeyDown={(event) => onKeyDown(event, state)}
              onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && focus(state)}
              onBlur={() => focus(undefined)}
              onPointerEnter={() => onPoint(state)}
              onPointerLeave={() => onPoint(undefined)}
            >
              {state === 0 && <path className="state-mark" d={`M${-width / 2 - 16} 0h15m-5 -4 5 4 -5 4`} />}
              {continues && <path className="state-mark" strokeDasharray="1 3" d={`M0 ${NODE_HEIGHT / 2 + 3}v12`} />}
              <rect
                x={-width / 2}
                y={-NODE_HEIGHT / 2}
                width={width}
                height={NODE_HEIGHT}
                rx={kind === 'dead' ? 1 : 12}
              />
              <text>
                <tspan className={tokens && 'state-name'}>{name}</tspan>
                {tokens && ` ${tokens}`}
              </text>
            </g>
          );
        })}
      </g>
    </PanZoom>
  );
}
