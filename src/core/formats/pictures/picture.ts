import { isTransition, type NetNode } from '../../net/edits/nodes.ts';
import { isOne, LINE_HEIGHT, noteLines, textWidth, writeAmount } from '../../net/geometry/captions.ts';
import { type Box, boundsOf, cornersOf, plus } from '../../net/geometry/plane.ts';
import { arcWidth } from '../../net/geometry/route.ts';
import { type ArcFigure, drawNet, type NodeFigure } from '../../net/geometry/scene.ts';
import type { Arc, Net, Point } from '../../net/schema.ts';

/** Results as they are drawn on a net. Shares run from 0 to 1. */
export interface Overlay {
  text(node: string): string | undefined;
  tint(place: string): number | undefined;
  flowShare(arc: Arc): number | undefined;
  /** Lines beneath the net, which say what its numbers are. */
  legend: string[];
}

/** The page's light theme. */
export const COLOURS = { ink: '1B2230', arc: '555F73', muted: '5F687B', tokens: '2563EB', throughput: 'B45309' };
/** The share of ink in a bar with a general delay, and of colour in the fullest place. */
export const [GREY, FULLEST] = [0.38, 0.28];

interface Span {
  text: string;
  style: 'plain' | 'muted' | 'timing' | 'tokens' | 'throughput';
}

/** `y` is the middle of the line. */
export interface TextLine extends Point {
  anchor: 'start' | 'middle' | 'end';
  spans: Span[];
}

/** All that a picture shows, for any format. */
export interface Picture {
  bounds: Box;
  nodes: { node: NetNode; tint: number }[];
  arcs: (ArcFigure & { width: number })[];
  lines: TextLine[];
}

const MARGIN = 10;
const ALONG = { start: 0, middle: 0.5, end: 1 };

/** Of a net whose nodes all have coordinates. */
export function pictureOf(net: Net, overlay?: Overlay): Picture {
  const scene = drawNet(net);
  const [nodes, arcs] = [[...scene.nodes.values()], [...scene.arcs.values()]];
  const lines = [
    ...nodes.flatMap((figure) => labelLines(figure, overlay?.text(figure.node.name))),
    ...arcs.flatMap(multiplicityLine),
    ...net.notes.flatMap((note) => paragraph(noteLines(note.text), note)),
  ];
  const corners = [
    ...nodes.flatMap(({ body }) => cornersOf(body)),
    ...arcs.flatMap(({ points }) => points),
    ...lines.flatMap(cornersOfLine),
  ];
  const drawn = boundsOf(corners.length ? corners : [{ x: 0, y: 0 }]);
  const legend = paragraph(overlay?.legend ?? [], { x: drawn.x, y: drawn.y + drawn.height + LINE_HEIGHT });
  const { x, y, width, height } = boundsOf([...cornersOf(drawn), ...legend.flatMap(cornersOfLine)]);
  return {
    bounds: {
      x: Math.floor(x) - MARGIN,
      y: Math.floor(y) - MARGIN,
      width: Math.ceil(width) + 2 * MARGIN,
      height: Math.ceil(height) + 2 * MARGIN,
    },
    nodes: nodes.map(({ node }) => ({ node, tint: overlay?.tint(node.name) ?? 0 })),
    arcs: arcs.map((figure) => ({ ...figure, width: arcWidth(overlay?.flowShare(figure.arc)) })),
    lines: [...lines, ...legend],
  };
}

function labelLines({ node, caption, label: { box, anchor } }: NodeFigure, result = ''): TextLine[] {
  const rows: Span[][] = [
    [
      { text: node.name, style: 'plain' },
      { text: caption.timing, style: 'timing' },
      { text: result, style: isTransition(node) ? 'throughput' : 'tokens' },
    ],
    [{ text: caption.details, style: 'muted' }],
  ];
  const x = box.x + box.width * ALONG[anchor];
  return rows
    .map((spans, row) => ({ x, y: box.y + (row + 0.5) * LINE_HEIGHT, anchor, spans: spans.filter(({ text }) => text) }))
    .filter(({ spans }) => spans.length);
}

function multiplicityLine({ arc: { multiplicity, labelOffset }, label }: ArcFigure): TextLine[] {
  if (isOne(multiplicity)) return [];
  const at = plus(label, labelOffset ?? { x: 0, y: 0 });
  return [{ ...at, anchor: 'middle', spans: [{ text: writeAmount(multiplicity), style: 'plain' }] }];
}

function paragraph(texts: string[], { x, y }: Point): TextLine[] {
  return texts.flatMap((text, row): TextLine[] =>
    text ? [{ x, y: y + (row + 0.5) * LINE_HEIGHT, anchor: 'start', spans: [{ text, style: 'muted' }] }] : [],
  );
}

/** Text cannot be measured here, and none may be cut off: broad letters count for more. */
function cornersOfLine({ x, y, anchor, spans }: TextLine): Point[] {
  const text = spans.map((span) => span.text).join(' ');
  const broad = (letters: RegExp) => text.match(letters)?.join('') ?? '';
  const width = textWidth(text) + 0.4 * textWidth(broad(/[\p{Lu}\d]/gu)) + textWidth(broad(/[mwMW@%\u2E80-\uD7FF]/g));
  return cornersOf({ x: x - width * ALONG[anchor], y: y - LINE_HEIGHT / 2, width, height: LINE_HEIGHT });
}

export const rounded = (value: number) => Number(value.toFixed(2));
