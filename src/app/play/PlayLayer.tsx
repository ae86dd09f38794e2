import { type CSSProperties, useEffect, useState } from 'react';
import { isTransition } from '../../core/net/edits/nodes.ts';
import { centreOf } from '../../core/net/geometry/outline.ts';
import type { NodeFigure, Scene } from '../../core/net/geometry/scene.ts';
import type { ModelArc } from '../../core/net/model.ts';
import { arcKey } from '../../core/net/schema.ts';
import type { Option } from '../../core/states/game.ts';
import { firingsIn, phaseOf } from '../../core/states/threePhase/phaseOf.ts';
import { Firings } from '../canvas/figures/Firings.tsx';
import { moveTo, Outline, Tokens } from '../canvas/figures/Shapes.tsx';
import { useScene } from '../canvas/scene.ts';
import { focusCanvas, reveal } from '../canvas/viewport.ts';
import type { Game } from '../store/play.ts';
import { chanceText } from './chanceText.ts';
import { fire, standingOf } from './game.ts';
import './play.css';

/** For each half of a firing: into the transition, and out of it. */
const GLIDE_MS = 240;

const VERBS = { whole: 'Fire', start: 'Start', end: 'End' };

/** The transition on the canvas that one of the rule's stands for, and what firing it does to that. */
function drawnAs({ model, rule }: Game, t: number) {
  const { transition, phase } = phaseOf(rule.model, t) ?? { transition: t, phase: 'whole' };
  return { name: model.transitions[transition].name, verb: VERBS[phase] };
}

/** The game's tokens and the transitions that can fire, drawn over the net. */
export function PlayLayer({ game }: { game: Game }) {
  const scene = useScene();
  const { model, rule, markings, position, move, timed } = game;
  const [landed, setLanded] = useState<Game['move']>();
  useEffect(() => {
    const timer = setTimeout(() => setLanded(move), 2 * GLIDE_MS);
    return () => clearTimeout(timer);
  }, [move]);
  const isStill = landed === move || matchMedia('(prefers-reduced-motion: reduce)').matches;
  const glides = isStill ? [] : glidesOf(game, scene);
  const { options } = standingOf(game);

  return (
    <>
      <svg className="figure play-layer" aria-hidden="true">
        {options.map(({ transition }) => {
          const { name } = drawnAs(game, transition);
          const node = scene.nodes.get(name)?.node;
          return (
            node && (
              <g key={name} transform={moveTo(centreOf(node))}>
                <Outline node={node} className="play-enabled" grown={5} />
              </g>
            )
          );
        })}
        {firingsIn(rule.model, markings[position])?.map((count, t) => {
          const { name } = model.transitions[t];
          const node = scene.nodes.get(name)?.node;
          return (
            node &&
            isTransition(node) && (
              <g key={name} transform={moveTo(centreOf(node))} data-transition={name} data-firings={count}>
                <Firings {...{ node, count }} />
              </g>
            )
          );
        })}
        {model.places.map(({ name }, place) => {
          const node = scene.nodes.get(name)?.node;
          const onTheWay = glides.find((glide) => glide.arriving && glide.place === place)?.count ?? 0;
          const tokens = markings[position][place];
          return (
            node && (
              <g key={name} transform={moveTo(centreOf(node))} data-place={name} data-tokens={tokens}>
                <Tokens tokens={tokens - onTheWay} />
              </g>
            )
          );
        })}
        {glides.map(({ key, line, count, arriving }) => (
          <g
            key={`${timed ? markings[position] : position} ${move?.backwards} ${key}`}
            className="play-glide"
            style={{
              offsetPath: `path("${line}")`,
              animationDuration: `${GLIDE_MS}ms`,
              animationDelay: `${arriving ? GLIDE_MS : 0}ms`,
              animationDirection: move?.backwards ? 'reverse' : 'normal',
            }}
          >
            <circle r={count > 1 ? 8 : 4.5} />
            {count > 1 && <text>{count}</text>}
          </g>
        ))}
      </svg>
      {!timed &&
        options.map((option) => {
          const { name, verb } = drawnAs(game, option.transition);
          const figure = scene.nodes.get(name);
          return figure && <FireButton key={option.name} {...{ option, figure, verb }} />;
        })}
    </>
  );
}

function FireButton({ option: { name, chance }, figure, verb }: { option: Option; figure: NodeFigure; verb: string }) {
  const { body, label, node } = figure;
  const { x, y } = centreOf(node);
  const isLabelBelow = label.box.y > y;
  const style = { left: x, top: y, '--width': `${body.width}px`, '--height': `${body.height}px` } as CSSProperties;
  return (
    <button
      type="button"
      className="play-fire nopan"
      style={style}
      aria-label={`${verb} ${node.name}${chance === undefined ? '' : `, chance ${chanceText(chance)}`}`}
      onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && reveal({ x, y })}
      onClick={() => {
        // The button may go with the firing, and would take the focus with it.
        focusCanvas();
        fire(name);
      }}
    >
      {chance !== undefined && <span data-side={isLabelBelow ? 'above' : 'below'}>{chanceText(chance)}</span>}
    </button>
  );
}

/** The tokens that the last move sends along each arc. Those that are `arriving` set out when the others are in. */
function glidesOf(game: Game, scene: Scene) {
  const {
    rule: { model },
    markings,
    firings,
    move,
  } = game;
  const t = move ? model.transitions.findIndex(({ name }) => name === firings[move.firing]) : -1;
  if (!move || t < 0) return [];
  const transition = model.transitions[t];
  const along = (arcs: ModelArc[], isOutput: boolean) =>
    arcs.flatMap(({ place, multiplicity }) => {
      const ends = [model.places[place].name, drawnAs(game, t).name];
      const [from, to] = isOutput ? ends.reverse() : ends;
      const key = arcKey({ from, to, type: 'normal' });
      const line = scene.arcs.get(key)?.line;
      const count = multiplicity.at(markings[move.firing]);
      return line && count ? [{ key, line, place, count, arriving: isOutput !== move.backwards }] : [];
    });
  return [...along(transition.inputs, false), ...along(transition.outputs, true)];
}
