import { useViewportStore } from '@xyflow/react';
import { centreOf } from '../../../core/net/geometry/outline.ts';
import type { Scene } from '../../../core/net/geometry/scene.ts';
import { useHighlight } from '../../store/highlight.ts';
import { usePainting } from '../../store/painting.ts';
import { useSelection } from '../../store/selection.ts';
import { useFaultyKeys } from '../figures/faults.ts';
import { effectOf, effectRadius } from '../figures/NodeView.tsx';
import { byLook, circle, outline } from './paths.ts';

/** What a study paints, and what is lit, faulty or selected, behind the sketch. */
export function Emphasis({ scene: { nodes, arcs } }: { scene: Scene }) {
  const selection = useSelection();
  const lit = useHighlight((highlight) => highlight.nodes);
  const faulty = useFaultyKeys();
  const notes = usePainting(({ painting }) => painting?.notes);
  // However far away, a halo stays wide enough to be found.
  const haloWidth = useViewportStore(({ transform }) => 4 * Math.ceil(0.5 / transform[2]));

  const halos = (names: Iterable<string>) =>
    [...names].flatMap((name) => nodes.get(name) ?? []).map(({ node }) => outline(node, 8));
  const lines = (keys: Iterable<string>) => [...keys].map((key) => arcs.get(key)?.line ?? '');
  const effects = [...(notes ?? [])].flatMap(([name, { share }]) => {
    const node = nodes.get(name)?.node;
    return node && share ? { share, path: circle(centreOf(node), effectRadius(share)) } : [];
  });
  return (
    <g strokeWidth={haloWidth}>
      {byLook(
        effects,
        ({ share }) => effectOf(share),
        ({ path }) => path,
      ).map(([effect, path]) => (
        <path key={effect} className={`figure-effect ${effect}`} d={path} />
      ))}
      <path className="sketch-halo is-lit" d={halos(lit).join('')} />
      <path className="sketch-halo is-faulty" d={[...halos(faulty), ...lines(faulty)].join('')} />
      <path className="sketch-halo is-selected" d={[...halos(selection.nodes), ...lines(selection.arcs)].join('')} />
    </g>
  );
}
