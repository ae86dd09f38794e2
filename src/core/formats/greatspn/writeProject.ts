import { parseExpression } from '../../net/expressions/parse.ts';
import { type Expression, nodesOf } from '../../net/expressions/syntax.ts';
import { noteBox } from '../../net/geometry/captions.ts';
import type { Net, Point } from '../../net/schema.ts';
import type { Wired } from '../export/plainNet.ts';
import { decimal } from '../export/render.ts';
import { element, xmlDocument } from '../export/xml.ts';
import type { WriteContext, Written } from '../writers.ts';
import { densityOf, type Prepared, prepare } from './prepare.ts';
import { GRID_UNIT } from './timing.ts';

const PAGE = 'GSPN';

/** In grid units; with a width, the top left corner of a node that has this centre. */
function corner({ x, y }: Point, width = 0) {
  const tidy = (value: number) => Number(value.toFixed(4));
  return { x: tidy(x / GRID_UNIT - width / 2), y: tidy(y / GRID_UNIT - (width && 1)) };
}

export function write(_: Net, context: WriteContext): Written {
  const prepared = prepare(context);
  const { net, render, spot, centre, parameterSpot } = prepared;
  const nodes = [
    ...net.parameters.map(({ name, value }, index) => {
      const consttype = net.integers.has(name) ? 'INTEGER' : 'REAL';
      return element('constant', { name, consttype, value: decimal(value), ...corner(parameterSpot(index)) });
    }),
    ...net.places.map((place) => {
      const marking = place.tokens === 0 ? undefined : render(place.tokens, 'integer');
      return element('place', { name: place.name, marking, ...corner(centre(place), 2) });
    }),
    ...net.transitions.map((transition) => transitionElement(transition, prepared)),
    ...net.notes.map((note, index) => {
      const { width, height } = noteBox(note);
      const size = { width: Math.ceil(width / GRID_UNIT) + 1, height: Math.ceil(height / GRID_UNIT) + 1 };
      return element('text-box', { name: `__textBox${index}`, ...corner(spot(note)), ...size }, note.text);
    }),
  ];
  const edges = net.transitions.flatMap(({ inputs, outputs, inhibitors }) =>
    Object.entries({ INPUT: inputs, OUTPUT: outputs, INHIBITOR: inhibitors }).flatMap(([kind, arcs]) =>
      arcs.map(({ from, to, multiplicity, points }) => {
        const mult = multiplicity === 1 ? undefined : render(multiplicity, 'integer');
        return element(
          'arc',
          { tail: from, head: to, kind, mult },
          points.map((point) => element('point', corner(spot(point)))),
        );
      }),
    ),
  );
  const formulas = net.measures.flatMap(({ name, expression }) => {
    const tree = parseExpression(expression);
    if (isSumOfTerms(tree))
      return [element('formula', { comment: name, expr: sumText(tree, render), language: 'PERF' })];
    context.report.lose("GreatSPN's measures are sums of P, E and X terms; left out", name);
    return [];
  });
  const measures = [
    element('assignments'),
    element('greatspn'),
    element('formulas', {}, [element('formula', { language: 'ALL' }), ...formulas]),
  ];
  const pages = [
    element('gspn', { name: PAGE }, [element('nodes', {}, nodes), element('edges', {}, edges)]),
    element('measures', { 'gspn-name': PAGE, name: 'Measures' }, measures),
  ];
  return { content: xmlDocument(element('project', { name: net.name || 'Net', version: 121 }, pages)) };
}

function transitionElement(transition: Wired, { render, centre }: Prepared): string[] {
  const { name, delay, guard, servers, weight, priority, rotation } = transition;
  const timing =
    delay.type === 'immediate'
      ? { type: 'IMM', weight: render(weight), priority }
      : delay.type === 'exponential'
        ? { type: 'EXP', delay: render(delay.rate), nservers: servers === 'infinite' ? 'Infinite' : servers }
        : { type: 'GEN', delay: densityOf(delay, render) };
  return element('transition', {
    name,
    ...timing,
    guard: guard && render(guard, 'condition'),
    rotation: rotation ? (rotation * Math.PI) / 180 : undefined,
    ...corner(centre(transition), delay.type === 'immediate' ? 0.3 : 0.9),
  });
}

/** Sums and differences from left to right, since the grammar of measures has no brackets. */
function isSumOfTerms(node: Expression): boolean {
  if (node.type === 'binary') {
    return (
      (node.operator === '+' || node.operator === '-') &&
      node.right.type !== 'binary' &&
      [node.left, node.right].every(isSumOfTerms)
    );
  }
  if (node.type !== 'term') return node.type === 'throughput';
  return 'PE'.includes(node.letter) && [...nodesOf(node)].every(({ type }) => type !== 'deadlock');
}

const sumText = (node: Expression, render: Prepared['render']): string =>
  node.type === 'binary' ? `${sumText(node.left, render)} ${node.operator} ${render(node.right)}` : render(node);
