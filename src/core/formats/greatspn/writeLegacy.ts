import { SemiflowError } from '../../errors.ts';
import { plus } from '../../net/geometry/plane.ts';
import type { Amount, Arc, Net, Parameter, Point } from '../../net/schema.ts';
import type { Wired } from '../export/plainNet.ts';
import { decimal, type Language, renderer } from '../export/render.ts';
import type { WriteContext, Written } from '../writers.ts';
import { integerArithmetic } from './integerArithmetic.ts';
import { EXPONENTIAL, FIRST_PARAMETER, GENERAL, IN_DEFINITIONS, LEGACY_UNIT, ROTATIONS } from './legacy.ts';
import { densityOf, GREATSPN, prepare } from './prepare.ts';

/** DSPN-Tool prints a fixed delay of the .net file with six digits, and reads that back unless it has an exponent. */
const survivesPrinting = (delay: number) => delay >= 1e-4 && delay < 1e6 && Number(delay.toPrecision(6)) === delay;

const position = ({ x, y }: Point) => [x, y].map((value) => (value / LEGACY_UNIT).toFixed(6)).join(' ');
const beneath = (point: Point, gap: number) => position(plus(point, { x: 0, y: gap }));

export function write(_: Net, context: WriteContext): Written {
  const { report } = context;
  const { net, spot, centre, parameterSpot } = prepare(context);
  const solvers: Language = {
    ...GREATSPN,
    apply: (name, operands) => (name === 'log' ? `Log[${operands[0]}]` : GREATSPN.apply(name, operands)),
    whole: integerArithmetic(net, report),
  };
  const render = renderer(solvers, net.integers);
  const [counts, rates] = [true, false].map((isWhole) =>
    net.parameters.filter(({ name }) => net.integers.has(name) === isWhole),
  );
  const numbering = (items: { name: string }[]) => new Map(items.map(({ name }, index) => [name, index + 1]));
  const [countNumbers, rateNumbers, placeNumbers] = [counts, rates, net.places].map(numbering);
  const initial = context.atomic().places;
  const definitions: string[] = [];
  const extended = (name: string) =>
    report.note("Guards and formulas use the extensions of GreatSPN's editor, which its oldest solvers lack", name);

  /** A parameter is written as its negated number. */
  const field = (amount: Amount, numbers: Map<string, number>) => {
    const number = numbers.get(String(amount).trim());
    return number ? String(-number) : Number(amount) >= 0 ? decimal(Number(amount)) : undefined;
  };
  let parameterCount = 0;
  const parameterLine = ({ name, value }: Parameter) =>
    `${name} ${decimal(value)} ${position(parameterSpot(parameterCount++))} 0`;

  const arcLines = (arc: Arc, isOutput: boolean) => {
    const { multiplicity, from, to } = arc;
    const parameter = countNumbers.get(String(multiplicity).trim());
    const fixed = parameter
      ? FIRST_PARAMETER + parameter - 1
      : Number(multiplicity) > 0 && Number(multiplicity) < FIRST_PARAMETER
        ? Number(multiplicity)
        : undefined;
    if (fixed === undefined) extended(`${from} → ${to}`);
    const formula = fixed === undefined ? ` 0.0 0.0 ${render(multiplicity, 'integer')}` : '';
    const bends = arc.points.map((point) => position(spot(point)));
    return [
      `   ${fixed ?? 1} ${placeNumbers.get(isOutput ? to : from)} ${bends.length} 0${formula}`,
      ...(isOutput ? bends : bends.reverse()),
    ];
  };

  const transitionLines = (transition: Wired, index: number) => {
    const { name, delay, servers, weight, priority, guard, inputs, outputs, inhibitors, rotation = 0 } = transition;
    const amount = 'rate' in delay ? delay.rate : 'value' in delay ? delay.value : weight;
    const needsDensity =
      delay.type === 'deterministic'
        ? Number(amount) >= 0 && !survivesPrinting(Number(amount))
        : delay.type === 'uniform' || delay.type === 'erlang';
    let rate = needsDensity ? undefined : field(amount, rateNumbers);
    if (rate === undefined) {
      definitions.push(`|${index + 1}`, densityOf(delay, render) ?? render(amount));
      rate = IN_DEFINITIONS.toExponential(6);
      extended(name);
    }
    if (guard) extended(name);
    if (delay.type === 'immediate' && String(weight).includes('#'))
      report.note('DSPN-Tool stops at a weight that reads the marking', name);
    const timing =
      delay.type === 'immediate'
        ? [1, priority]
        : delay.type === 'exponential'
          ? [servers === 'infinite' ? 0 : servers, EXPONENTIAL]
          : [0, GENERAL];
    const at = centre(transition);
    const orientation = ROTATIONS.indexOf((((Math.round(rotation / 45) % 4) + 4) % 4) * 45);
    const drawing = [orientation, position(at), beneath(at, -30), beneath(at, 40), 0];
    const condition = guard ? [beneath(at, 55), `[${render(guard, 'condition')}]`] : [];
    return [
      [name, rate, ...timing, inputs.length, ...drawing, ...condition].join(' '),
      ...inputs.flatMap((arc) => arcLines(arc, false)),
      `   ${outputs.length}`,
      ...outputs.flatMap((arc) => arcLines(arc, true)),
      `   ${inhibitors.length}`,
      ...inhibitors.flatMap((arc) => arcLines(arc, false)),
    ];
  };

  // The solvers expect timed transitions first, then the immediate ones by priority.
  const group = ({ delay, priority }: Wired) => (delay.type === 'immediate' ? Number(priority) : 0);
  const transitions = net.transitions.toSorted((a, b) => group(a) - group(b));
  const groups = transitions.length && group(transitions[transitions.length - 1]);
  if (groups >= GENERAL)
    throw new SemiflowError(
      'not-applicable',
      `A .net file holds ${GENERAL - 1} priorities, and the net has ${groups}.`,
    );
  const lines = [
    '|0|',
    '|',
    `f ${counts.length} ${net.places.length} ${rates.length} ${transitions.length} ${groups} 0 0`,
    ...counts.map(parameterLine),
    ...net.places.map((place, p) => {
      const marking = field(place.tokens, countNumbers);
      if (marking === undefined) report.note('Markings that are formulas became their present values', place.name);
      return `${place.name} ${marking ?? initial[p].tokens} ${position(centre(place))} ${beneath(centre(place), 35)} 0`;
    }),
    ...rates.map(parameterLine),
    ...Array.from({ length: groups }, (_, index) => `G${index + 1} 0.0 0.0 ${index + 1}`),
    ...transitions.flatMap(transitionLines),
  ];
  for (const { name } of net.measures) report.lose('Measures were left out', name);
  if (net.notes.length) report.note('Notes were left out');
  const text = (rows: string[]) => `${rows.join('\n')}\n`;
  return { content: text(lines), companion: { ending: '.def', content: text([...definitions, '|256', '%', '|']) } };
}
