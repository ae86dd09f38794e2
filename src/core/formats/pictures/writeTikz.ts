import { SemiflowError } from '../../errors.ts';
import { isTransition } from '../../net/edits/nodes.ts';
import { tokenMark } from '../../net/geometry/captions.ts';
import { centreOf, lookOf } from '../../net/geometry/outline.ts';
import { midpoint, minus, plus, times } from '../../net/geometry/plane.ts';
import type { Net, Point } from '../../net/schema.ts';
import type { WriteContext, Written } from '../writers.ts';
import { COLOURS, FULLEST, GREY, type Picture, pictureOf, rounded, type TextLine } from './picture.ts';
import { LETTER_MACRO, texText } from './texText.ts';

/** A place is then 8.4 mm wide, and labels are as large as \scriptsize. */
const POINTS_PER_PIXEL = 0.6;
/** TeX knows no greater number. */
const MOST_PIXELS = 16_000;
const PACKAGES = '\\usepackage{tikz}\\usetikzlibrary{petri,arrows.meta}';
const ANCHORS = { start: 'mid west', middle: 'mid', end: 'mid east' };
const STYLES = {
  plain: '',
  muted: '\\color{netmuted}',
  timing: '\\color{netmuted}\\itshape ',
  tokens: '\\color{nettokens}\\bfseries ',
  throughput: '\\color{netthroughput}\\bfseries ',
};
const OPTIONS = [
  'scale=1, transform shape',
  `x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt, font=\\scriptsize, inner sep=0pt, line join=round`,
  'every place/.style={minimum size=24pt, draw=netink, line width=0.8pt}',
  'every token/.style={fill=netink, minimum size=4.3pt}, token distance=7.5pt',
  'every transition/.style={minimum width=8.4pt, minimum height=21.6pt, draw=netink, line width=0.8pt}',
  'exponential/.style={fill=white}',
  'immediate/.style={fill=netink, minimum width=2pt, line width=0.3pt}',
  'deterministic/.style={fill=netink}',
  `general/.style={fill=netink!${100 * GREY}}`,
  'normal/.style={netarc, -{Latex[length=5.4pt, width=4.8pt]}}',
  'inhibitor/.style={netarc, -{Circle[open, length=5pt]}}',
];

/** A picture to \input. Arcs join named nodes, so they follow when one is moved by hand. */
export function write(net: Net, context: WriteContext): Written {
  return { content: `% Needs ${PACKAGES}\n${tikzOf(pictureOf(net, context.overlay), context)}\n` };
}

/** The same on a page of its own size, with no class or package beyond a minimal LaTeX. */
export function writeDocument(net: Net, context: WriteContext): Written {
  const picture = pictureOf(net, context.overlay);
  const [width, height] = [picture.bounds.width, picture.bounds.height].map((size) => Math.ceil(points(size) + 1));
  const lines = [
    '\\documentclass{article}',
    PACKAGES,
    `\\usepackage[papersize={${width}pt,${height}pt}, margin=0pt]{geometry}`,
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    tikzOf(picture, context),
    '\\end{document}',
  ];
  return { content: `${lines.join('\n')}\n` };
}

const points = (pixels: number) => rounded(pixels * POINTS_PER_PIXEL);

function tikzOf({ bounds, nodes, arcs, lines }: Picture, { report }: WriteContext): string {
  if (Math.max(bounds.width, bounds.height) > MOST_PIXELS) {
    throw new SemiflowError('limit', 'The drawing is larger than any page that TeX can set. Export it as SVG.');
  }
  const at = ({ x, y }: Point) => `(${rounded(x - bounds.x)},${rounded(y - bounds.y)})`;
  const ids = new Map(nodes.map(({ node }, index) => [node.name, `(${isTransition(node) ? 't' : 'p'}${index + 1})`]));
  let hasForeign = false;
  const tex = (text: string) =>
    texText(text, (letter) => {
      hasForeign = true;
      report.note(
        'These letters need XeLaTeX or LuaLaTeX and a font that has them; pdfLaTeX prints their numbers',
        letter,
      );
    });

  const shape = ({ node, tint }: Picture['nodes'][number]) => {
    const place = `${ids.get(node.name)} at ${at(centreOf(node))}`;
    const end = `{}; % ${node.name.replace(/[\s\p{C}^]/gu, ' ')}`;
    if (isTransition(node)) {
      return `\\node[transition, ${lookOf(node)}${node.rotation ? `, rotate=${rounded(-node.rotation % 360)}` : ''}] ${place} ${end}`;
    }
    const mark = tokenMark(node.tokens);
    const options = ['place', tint > 0 && `fill=nettokens!${Math.round(100 * FULLEST * tint)}`];
    if (typeof mark === 'number') options.push(mark > 0 && `tokens=${mark}`);
    else {
      const count = `${mark.isNumber ? '' : '\\itshape '}${tex(mark.text)}`;
      options.push(`label={[scale=${rounded(mark.fontSize / 12)}]center:{${count}}}`);
    }
    return `\\node[${options.filter(Boolean).join(', ')}] ${place} ${end}`;
  };
  const arrow = ({ arc, bow, points: route, width }: Picture['arcs'][number]) => {
    const [from, to] = [ids.get(arc.from), ids.get(arc.to)];
    const path = bow
      ? `${from} .. controls ${controlsOf(route).map(at).join(' and ')} .. ${to}`
      : [from, ...arc.points.map(at), to].join(' -- ');
    return `\\draw[${arc.type}, line width=${points(width)}pt] ${path};`;
  };
  const label = (line: TextLine) => {
    const spans = line.spans.map(({ text, style }) => `{${STYLES[style]}${tex(text)}}`);
    return `\\node[anchor=${ANCHORS[line.anchor]}] at ${at(line)} {${spans.join(' ')}};`;
  };

  const drawing = [...nodes.map(shape), ...arcs.map(arrow), ...lines.map(label)];
  const body = [
    ...(hasForeign ? [LETTER_MACRO] : []),
    `\\useasboundingbox (0,0) rectangle (${bounds.width},${bounds.height});`,
    ...drawing,
  ];
  return [
    ...Object.entries(COLOURS).map(([name, colour]) => `\\providecolor{net${name}}{HTML}{${colour}}%`),
    `\\begin{tikzpicture}[\n  ${OPTIONS.join(',\n  ')}]`,
    ...body.map((line) => `  ${line}`),
    '\\end{tikzpicture}%',
  ].join('\n');
}

/** The cubic curve that is the parabola through a route's ends and middle. */
function controlsOf([start, middle, tip]: Point[]): Point[] {
  const apex = minus(times(middle, 2), midpoint(start, tip));
  return [start, tip].map((end) => plus(end, times(minus(apex, end), 2 / 3)));
}
