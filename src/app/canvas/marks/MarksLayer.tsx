import { memo, useMemo } from 'react';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import type { Scene } from '../../../core/net/geometry/scene.ts';
import { groupClass } from '../../panels/methods/found.ts';
import { usePainting } from '../../store/painting.ts';
import { isPlaying, usePlay } from '../../store/play.ts';
import { useTrials } from '../../store/trials.ts';
import { PlainArc, PlainNode } from '../figures/PlainFigures.tsx';
import { useScene } from '../scene.ts';
import { CutPicker } from './CutPicker.tsx';
import { drawGhosts } from './ghosts.ts';
import type { Marks } from './marks.ts';
import { Badges, Ring, Tags } from './Signs.tsx';
import { useMarks } from './useMarks.ts';
import './marks.css';

/** Draws what the methods found under and over the net, unless a study or a token game has the canvas. */
export function MarksLayer() {
  const { marks, isCurrent } = useMarks();
  const scene = useScene();
  const isPainted = usePainting(({ painting }) => !!painting);
  const playing = usePlay(isPlaying);
  const picking = useTrials((state) => (state.isPickingCut ? state.inspected : undefined));
  const { ghosts, cut = [] } = marks;
  const haunted = useMemo(() => ghosts && drawGhosts(ghosts, scene), [ghosts, scene]);
  if (playing || (isPainted && !picking)) return null;
  return (
    <>
      <svg className="marks is-under" data-stale={!isCurrent || undefined} aria-hidden>
        <Washes marks={marks} scenes={haunted ? [scene, haunted] : [scene]} />
      </svg>
      <svg className="marks" data-stale={!isCurrent || undefined} aria-hidden>
        {haunted && <Ghosts scene={haunted} />}
        {cut.map((name) => (
          <Ring key={name} figure={scene.nodes.get(name)} className="mark-cut" grown={6} />
        ))}
        <Badges marks={marks} scene={scene} />
        <Tags marks={marks} scene={scene} />
      </svg>
      {picking && <CutPicker id={picking} scene={scene} />}
    </>
  );
}

function Washes({ marks: { groups = [], band }, scenes }: { marks: Marks; scenes: Scene[] }) {
  const arcs = scenes.flatMap((scene) => [...scene.arcs.values()]);
  const figureOf = (name: string) => scenes.find(({ nodes }) => nodes.has(name))?.nodes.get(name);
  // Two washes on one node would make a third colour. Its badge still tells its group.
  const onBand = new Set(band);
  const isOffBand = (name: string) => !onBand.has(name);
  const wash = (className: string, names: string[], grown: number) => {
    const nodes = new Set(names);
    const lines = arcs.flatMap(({ arc, line }) => (nodes.has(arc.from) && nodes.has(arc.to) ? line : []));
    return (
      <g className={`mark-wash ${className}`}>
        <path d={lines.join('')} />
        {[...nodes].map((name) => (
          <Ring key={name} figure={figureOf(name)} grown={grown} />
        ))}
      </g>
    );
  };
  return (
    <>
      {band && wash('is-bottleneck', band, 8)}
      {groups.map(({ label, nodes }, at) => (
        <g key={label}>{wash(groupClass(at), nodes.filter(isOffBand), 6)}</g>
      ))}
    </>
  );
}

const Ghosts = memo(function Ghosts({ scene: { arcs, nodes } }: { scene: Scene }) {
  return (
    <g className="mark-ghosts">
      {[...arcs.values()].map((figure) => (
        <PlainArc key={figure.key} figure={figure} />
      ))}
      {[...nodes].map(([name, figure]) => !isTransition(figure.node) && <PlainNode key={name} figure={figure} />)}
    </g>
  );
});
