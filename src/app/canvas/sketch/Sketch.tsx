import { type CSSProperties, memo } from 'react';
import { isTransition } from '../../../core/net/edits/nodes.ts';
import { lookOf } from '../../../core/net/geometry/outline.ts';
import { arcWidth } from '../../../core/net/geometry/route.ts';
import type { ArcFigure, NodeFigure, Scene } from '../../../core/net/geometry/scene.ts';
import type { Point } from '../../../core/net/schema.ts';
import { shading, useShown } from '../figures/results.ts';
import { Emphasis } from './Emphasis.tsx';
import { byLook, outline, tokens } from './paths.ts';
import './sketch.css';

/** The side of the squares whose figures share their paths, so that an edit redraws only its surroundings. */
const TILE = 800;

function tilesOf<Figure>(figures: Iterable<Figure>, spotOf: (figure: Figure) => Point): [number, Figure[]][] {
  const tiles = new Map<number, Figure[]>();
  for (const figure of figures) {
    const { x, y } = spotOf(figure);
    const key = Math.floor(x / TILE) * 2 ** 16 + Math.floor(y / TILE);
    if (!tiles.get(key)?.push(figure)) tiles.set(key, [figure]);
  }
  return [...tiles];
}

/** A large net from afar: its shapes and results without their text, in few elements. */
export const Sketch = memo(function Sketch({ scene }: { scene: Scene }) {
  return (
    <svg className="sketch" role="img" aria-label="The net from afar. Zoom in to read it.">
      <Emphasis scene={scene} />
      {tilesOf(scene.arcs.values(), ({ label }) => label).map(([key, figures]) => (
        <Arcs key={key} figures={figures} />
      ))}
      {tilesOf(scene.nodes.values(), ({ body }) => body).map(([key, figures]) => (
        <Nodes key={key} figures={figures} />
      ))}
    </svg>
  );
});

const haveSameFigures = (a: { figures: unknown[] }, b: { figures: unknown[] }) =>
  a.figures.length === b.figures.length && a.figures.every((figure, index) => figure === b.figures[index]);

const Arcs = memo(function Arcs({ figures }: { figures: ArcFigure[] }) {
  const shades = useShown(shading);
  const lines = byLook(
    figures,
    ({ arc }) => arcWidth(shades?.flowShare(arc)),
    ({ line }) => line,
  );
  const heads = byLook(
    figures,
    ({ arc }) => arc.type,
    ({ head }) => head,
  );
  return (
    <g>
      {lines.map(([width, path]) => (
        <path key={width} className="arc-line" d={path} strokeWidth={width} />
      ))}
      {heads.map(([type, path]) => (
        <path key={type} className={`arc-head is-${type}`} d={path} />
      ))}
    </g>
  );
}, haveSameFigures);

const Nodes = memo(function Nodes({ figures }: { figures: NodeFigure[] }) {
  const shades = useShown(shading);
  const nodes = figures.map(({ node }) => node);
  const places = nodes.flatMap((node) => (isTransition(node) ? [] : node));
  return (
    <g className="figure-grip" data-sketched>
      {byLook(places, ({ name }) => shades?.tint(name) ?? 0, outline).map(([tint, path]) => (
        <path key={tint} className="figure-body is-place" d={path} style={{ '--tint': tint } as CSSProperties} />
      ))}
      {byLook(nodes.filter(isTransition), lookOf, outline).map(([look, path]) => (
        <path key={look} className={`figure-body is-${look}`} d={path} />
      ))}
      <path className="figure-token" d={places.map(tokens).join('')} />
    </g>
  );
}, haveSameFigures);
