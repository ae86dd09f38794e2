import { isTransition } from '../../net/edits/nodes.ts';
import { tokenMark } from '../../net/geometry/captions.ts';
import { BAR_LENGTH, barWidth, centreOf, dotPositions, lookOf, PLACE_RADIUS } from '../../net/geometry/outline.ts';
import { boxAround } from '../../net/geometry/plane.ts';
import type { Amount, Net } from '../../net/schema.ts';
import { element, xmlDocument } from '../export/xml.ts';
import type { WriteContext, Written } from '../writers.ts';
import { COLOURS, FULLEST, GREY, type Picture, pictureOf, rounded, type TextLine } from './picture.ts';

const FONT_SIZE = 12;
/** From the middle of a line to its baseline. Many programs ignore `dominant-baseline`. */
const DROP = 0.35;
const [INK, ARC, WHITE] = [`#${COLOURS.ink}`, `#${COLOURS.arc}`, '#FFFFFF'];
const STYLES = {
  plain: {},
  muted: { fill: `#${COLOURS.muted}`, 'font-size': 11 },
  timing: { fill: `#${COLOURS.muted}`, 'font-style': 'italic' },
  tokens: { fill: `#${COLOURS.tokens}`, 'font-weight': 600 },
  throughput: { fill: `#${COLOURS.throughput}`, 'font-weight': 600 },
};

/** Plain shapes and attributes, with no style sheet, so that drawing programs and converters read it alike. */
export function write(net: Net, { overlay }: Pick<WriteContext, 'overlay'>): Written {
  const { bounds, nodes, arcs, lines } = pictureOf(net, overlay);
  const { x, y, width, height } = bounds;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'font-size': FONT_SIZE,
    fill: INK,
  };
  const parts = [
    element('title', {}, net.name || 'Petri net'),
    element('rect', { ...bounds, fill: WHITE }),
    element('g', { stroke: ARC, 'stroke-linejoin': 'round' }, arcs.flatMap(arrow)),
    ...nodes.map(shape),
    ...lines.map(text),
  ];
  return { content: xmlDocument(element('svg', root, parts)) };
}

function arrow({ arc, line, head, width }: Picture['arcs'][number]): string[][] {
  return [
    element('path', { d: line, fill: 'none', 'stroke-width': rounded(width) }),
    element('path', { d: head, fill: arc.type === 'inhibitor' ? WHITE : ARC }),
  ];
}

function onWhite(colour: string, share: number): string {
  const mix = (pair: string) => Math.round(255 - share * (255 - Number.parseInt(pair, 16)));
  return `#${colour.replace(/../g, (pair) => mix(pair).toString(16).padStart(2, '0'))}`;
}

function shape({ node, tint }: Picture['nodes'][number]): string[] {
  const { x, y } = centreOf(node);
  const transform = `translate(${rounded(x)} ${rounded(y)})`;
  if (!isTransition(node)) {
    const fill = onWhite(COLOURS.tokens, FULLEST * tint);
    const circle = element('circle', { r: PLACE_RADIUS, fill, stroke: INK, 'stroke-width': 1.4 });
    return element('g', { transform }, [circle, ...tokens(node.tokens)]);
  }
  const look = lookOf(node);
  return element('rect', {
    transform: node.rotation ? `${transform} rotate(${node.rotation})` : transform,
    ...boxAround({ x: 0, y: 0 }, barWidth(node), BAR_LENGTH),
    fill: look === 'exponential' ? WHITE : look === 'general' ? onWhite(COLOURS.ink, GREY) : INK,
    stroke: INK,
    'stroke-width': look === 'immediate' ? 0.5 : 1.4,
  });
}

function tokens(amount: Amount): string[][] {
  const mark = tokenMark(amount);
  if (typeof mark === 'number') {
    return dotPositions(mark).map(({ x, y }) => element('circle', { cx: rounded(x), cy: rounded(y), r: 3.6 }));
  }
  const font = { 'font-size': rounded(mark.fontSize), 'font-style': mark.isNumber ? undefined : 'italic' };
  return [element('text', { y: rounded(DROP * mark.fontSize), 'text-anchor': 'middle', ...font }, mark.text)];
}

function text({ x, y, anchor, spans }: TextLine): string[] {
  const at = { x: rounded(x), y: rounded(y + DROP * FONT_SIZE), 'text-anchor': anchor };
  return element('text', at, [[spans.map(({ text, style }) => element('tspan', STYLES[style], text)).join(' ')]]);
}
