import type { NetNode } from '../../net/edits/nodes.ts';
import { centreOf } from '../../net/geometry/outline.ts';
import { boundsOf, minus, plus } from '../../net/geometry/plane.ts';
import type { Amount, Delay, Point } from '../../net/schema.ts';
import { type PlainNet, plainNet, totalRate, type Wired } from '../export/plainNet.ts';
import { type Language, type Render, renderer } from '../export/render.ts';
import type { WriteContext } from '../writers.ts';

const RESERVED = (
  'True False true false If IF when ever Infinite Min Max Mod Pow Abs Ceil Floor Round Exp Sqrt Sin Cos Tan Fract ' +
  'Factorial Binomial Card CN All Subclass Call FromList FromTable Act in is ordered unordered circular enum agent ' +
  'and or not deadlock Log Asin Acos Atan DiracDelta Rect Uniform Triangular Erlang TruncatedExp Pareto PROB_TA'
).split(' ');

export const GREATSPN: Language = {
  name: 'GreatSPN',
  words: { true: 'True', false: 'False' },
  place: (name) => `#${name}`,
  apply: (name, operands) =>
    name === 'log' ? undefined : `${name[0].toUpperCase()}${name.slice(1)}[${operands.join(', ')}]`,
};

const MARGIN = { x: 80, y: 100 };
const SPACING = 120;

export interface Prepared {
  net: PlainNet;
  render: Render;
  /** A point of our drawing in GreatSPN's, which has no negative coordinates; in our pixels. */
  spot(point: Point): Point;
  centre(node: NetNode): Point;
  /** Above the net, in a row. */
  parameterSpot(index: number): Point;
}

/** What both of GreatSPN's formats need. */
export function prepare({ atomic, report }: WriteContext): Prepared {
  const delays: Delay['type'][] = ['immediate', 'exponential', 'deterministic', 'uniform', 'erlang'];
  const model = atomic();
  const timed = { ...model, net: { ...model.net, untimed: false } };
  // A fixed delay is I[…], and a node of that name would hide it.
  const isFixed = model.transitions.some(({ delay }) => delay.type === 'deterministic');
  const net = plainNet(timed, { name: 'GreatSPN', reserved: isFixed ? [...RESERVED, 'I'] : RESERVED, delays }, report);
  if (model.net.untimed)
    report.lose('The net is untimed, but GreatSPN will heed the delays and priorities that it carries');
  if (net.places.some(({ capacity }) => capacity !== undefined))
    report.note('GreatSPN has no capacities, so they became guards');
  if (net.scenarios.length) report.note('Pinned scenarios were left out');
  for (const transition of net.transitions) {
    const { delay, name, servers, memory, weight, priority } = transition;
    if (delay.type === 'exponential' && servers !== 1 && !keepsServers(transition, delay.rate, net)) {
      Object.assign(transition, { delay: { ...delay, rate: totalRate(transition, delay.rate) }, servers: 1 });
      report.note('Servers became a factor of the rate', name);
    }
    if (delay.type === 'exponential' || delay.type === 'immediate') continue;
    if (servers !== 1) report.lose('A general transition has one server in GreatSPN', name);
    if (memory !== 'enabling') report.lose('A general transition has enabling memory in GreatSPN', name);
    if (weight !== 1 || priority !== 1) report.lose('A timed transition has no weight or priority in GreatSPN', name);
  }
  const nodes: NetNode[] = [...net.places, ...net.transitions];
  const drawn = nodes.flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : { x, y }));
  const box = boundsOf([
    ...drawn,
    ...net.arcs.flatMap(({ points }) => points),
    ...net.notes,
    ...(drawn.length ? [] : [MARGIN]),
  ]);
  const undrawn = nodes.filter(({ x, y }) => x === undefined || y === undefined);
  const columns = Math.ceil(Math.sqrt(2 * undrawn.length));
  for (const [at, node] of undrawn.entries()) {
    node.x = box.x + (at % columns) * SPACING;
    node.y = box.y + box.height + Math.floor(at / columns + 1) * SPACING;
    report.note('Nodes that have no position were set out in rows');
  }
  const spot = (point: Point) => plus(minus(point, box), MARGIN);
  return {
    net,
    render: renderer(GREATSPN, net.integers),
    spot,
    centre: (node) => spot(centreOf(node)),
    parameterSpot: (index) => ({ x: MARGIN.x + index * SPACING, y: 20 }),
  };
}

/** Its solvers heed servers only with a number or real parameter for a rate, and fixed input arcs. */
function keepsServers({ inputs, servers }: Wired, rate: Amount, { integers }: PlainNet): boolean {
  const isPlain = typeof rate === 'number' || (/^[\w.]+$/.test(rate.trim()) && !integers.has(rate.trim()));
  const areFixed = inputs.length > 0 && inputs.every(({ multiplicity }) => Number(multiplicity) > 0);
  return isPlain && areFixed && (servers === 'infinite' || typeof servers === 'number');
}

/** The density of a general delay. */
export function densityOf(delay: Delay, render: Render): string | undefined {
  if (delay.type === 'deterministic') return `I[${render(delay.value)}]`;
  if (delay.type === 'uniform') return `Uniform[${render(delay.min)}, ${render(delay.max)}]`;
  return delay.type === 'erlang' ? `Erlang[${render(delay.rate)}, ${render(delay.stages, 'integer')}]` : undefined;
}
