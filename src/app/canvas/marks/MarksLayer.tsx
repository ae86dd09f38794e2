import { memo, type ReactNode, useMemo } from 'react';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { textWidth } from '../../../core/net/geometry/captions.ts';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import type { NodeFigure, Scene } from '../../../core/net/geometry/scene.ts';
import { groupClass } from '../../panels/methods/found.ts';
import { usePainting } from '../../store/painting.ts';
import { isPlaying, usePlay } from '../../store/play.ts';
import { useTrials } from '../../store/trials.ts';
import { PlainArc, PlainNode } from '../figures/PlainFigures.tsx';
import { Outline } from '../figures/Shapes.tsx';
import { useScene } from '../scene.ts';
import { CutPicker } from './CutPicker.tsx';
import { drawGhosts } from './ghosts.ts';
import type { Marks, Tag } from './marks.ts';
import { useMarks } from './useMarks.ts';
import './marks.css';

const MOST_LABELS = 3;

/** Draws what the methods found under and over the net, unless a study or a token game has the canvas. */
export function MarksLayer() {
  const { marks, isCurrent } = useMarks();
  const scene = useScene();
  const isPainted = usePainting(({ painting }) => !!painting);
  const playing = usePlay(isPlaying);
  const picking = useTrials((state) => (state.isPickingCut ? state.inspected : undefined));
  if (playing || (isPainted && !picking)) return null;
  return (
    <>
      <svg className="marks is-under" data-stale={!isCurrent || undefined} aria-hidden>
        <Washes marks={marks} scene={scene} />
      </svg>
      <svg className="marks" data-stale={!isCurrent || undefined} aria-hidden>
        <Signs marks={marks} scene={scene} />
      </svg>
      {picking && <CutPicker id={picking} scene={scene} />}
    </>
  );
}

interface Drawn {
  marks: Marks;
  scene: Scene;
}

function At({ figure, children }: { figure: NodeFigure | undefined; children(figure: NodeFigure): ReactNode }) {
  if (!figure) return null;
  const { x, y } = centreOf(figure.node);
  return (
    <g transform={`translate(${x} ${y})`} data-mark={figure.node.name}>
      {children(figure)}
    </g>
  );
}

const Washes = memo(function Washes({ marks: { groups = [], band }, scene }: Drawn) {
  const wash = (className: string, names: string[], grown: number) => {
    const nodes = new Set(names);
    const arcs = [...scene.arcs.values()].filter(({ arc }) => nodes.has(arc.from) && nodes.has(arc.to));
    return (
      <g className={`mark-wash ${className}`}>
        <path d={arcs.map(({ line }) => line).join('')} />
        {[...nodes].map((name) => (
          <At key={name} figure={scene.nodes.get(name)}>
            {({ node }) => <Outline node={node} grown={grown} />}
          </At>
        ))}
      </g>
    );
  };
  return (
    <>
      {groups.map(({ label, nodes }, at) => (
        <g key={label}>{wash(groupClass(at), nodes, 6)}</g>
      ))}
      {band && wash('is-bottleneck', band, groups.length ? 11 : 8)}
    </>
  );
});

/** 1 where the label is above the node, so that signs go below it, and −1 otherwise. */
const freeSideOf = ({ label, node }: NodeFigure) => (label.box.y + label.box.height < centreOf(node).y ? 1 : -1);

const Signs = memo(function Signs({ marks: { groups = [], tags, cut = [], ghosts }, scene }: Drawn) {
  const memberships = new Map<string, number[]>();
  for (const [at, { nodes }] of groups.entries()) {
    for (const name of new Set(nodes)) memberships.set(name, [...(memberships.get(name) ?? []), at]);
  }
  const allTags = new Map([...(tags ?? []), ...cut.map((name): [string, Tag] => [name, { text: 'cut' }])]);
  const haunted = useMemo(() => ghosts && drawGhosts(ghosts, scene), [ghosts, scene]);
  return (
    <>
      <g className="mark-ghosts">
        {[...(haunted?.arcs.values() ?? [])].map((figure) => (
          <PlainArc key={figure.key} figure={figure} />
        ))}
        {[...(haunted?.nodes.values() ?? [])].map(
          (figure) => !isTransition(figure.node) && <PlainNode key={figure.node.name} figure={figure} />,
        )}
      </g>
      {cut.map((name) => (
        <At key={name} figure={scene.nodes.get(name)}>
          {({ node }) => <Outline node={node} className="mark-cut" grown={6} />}
        </At>
      ))}
      {[...memberships].map(([name, indices]) => (
        <At key={name} figure={scene.nodes.get(name)}>
          {(figure) =>
            indices.slice(0, MOST_LABELS).map((index, at) => {
              const isMore = at === MOST_LABELS - 1 && indices.length > MOST_LABELS;
              const x = -figure.body.width / 2 - (isTransition(figure.node) ? 9 : 0) - 15 * at;
              return (
                <g
                  key={index}
                  className={`mark-badge ${groupClass(index)}`}
                  transform={`translate(${x} ${19 * freeSideOf(figure)})`}
                >
                  <circle r={groups[index].label.length > 1 ? 9 : 7} />
                  <text>{isMore ? '…' : groups[index].label}</text>
                </g>
              );
            })
          }
        </At>
      ))}
      {[...allTags].map(([name, { text, isWarning }]) => (
        <At key={name} figure={scene.nodes.get(name)}>
          {(figure) => {
            const width = 0.88 * textWidth(text) + 12;
            const y = freeSideOf(figure) * (figure.body.height / 2 + 19);
            return (
              <g className="mark-tag" data-warning={isWarning} transform={`translate(0 ${y})`}>
                <rect x={-width / 2} y={-8} width={width} height={16} rx={8} />
                <text>{text}</text>
              </g>
            );
          }}
        </At>
      ))}
    </>
  );
});
