import { Binder } from '../../net/binding/binder.ts';
import { compileExpression, toEvaluator } from '../../net/expressions/evaluate.ts';
import { tryParse } from '../../net/expressions/parse.ts';
import { type Amount, FORMAT_VERSION, type Net, type Point } from '../../net/schema.ts';
import { element, NOT_XML, xmlDocument } from '../export/xml.ts';
import { coordinate } from '../import/numbers.ts';
import type { WriteContext, Written } from '../writers.ts';
import { OWN_TOOL } from './own.ts';

const GRAMMAR = 'http://www.pnml.org/version-2009/grammar';

const textLabel = (name: string, text: Amount) => element(name, {}, [element('text', {}, String(text))]);
const isPlain = (name: string) => name === name.replace(NOT_XML, '').replace(/\s+/g, ' ').trim();
const isDrawable = ({ x, y }: Partial<Point>) => [x, y].every((value) => coordinate(String(value)) !== undefined);
const graphics = (points: Partial<Point>[]) =>
  points.length && points.every(isDrawable)
    ? element(
        'graphics',
        {},
        points.map(({ x, y }) => element('position', { x, y })),
      )
    : [];

function annotation(fields: object): string[] {
  const json = JSON.stringify(fields).replace(NOT_XML, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`);
  return json === '{}'
    ? []
    : element('toolspecific', { tool: OWN_TOOL, version: FORMAT_VERSION }, [element('fields', {}, json)]);
}

/** A place/transition net of ISO/IEC 15909-2, with all else in annotations. */
export function write(net: Net, { report }: WriteContext): Written {
  const { places, transitions, arcs, name, ...rest } = net;
  const ids = new Map([
    ...places.map(({ name }, p) => [name, `p${p + 1}`] as const),
    ...transitions.map(({ name }, t) => [name, `t${t + 1}`] as const),
  ]);
  const initial = initialValues(net);
  /** The number for other tools, and what is needed to get the amount back. */
  const count = (amount: Amount, least: number, key: string) => {
    const value = initial(amount);
    const shown = Number.isSafeInteger(value) && value >= least ? value : least;
    return { shown, fields: shown === amount ? {} : { [key]: amount, shown } };
  };
  const node = (
    kind: string,
    { name, x, y, ...fields }: { name: string } & Partial<Point>,
    labels: string[][] = [],
  ) => {
    const exact = { name: isPlain(name) ? undefined : name, ...(isDrawable({ x, y }) ? {} : { x, y }), ...fields };
    return element(kind, { id: ids.get(name) }, [
      textLabel('name', name),
      graphics([{ x, y }]),
      ...labels,
      annotation(exact),
    ]);
  };

  const objects = [
    ...places.map(({ tokens, ...place }) => {
      const { shown, fields } = count(tokens, 0, 'tokens');
      if (place.capacity !== undefined) report.lose('Other tools will not see the capacities of', place.name);
      return node('place', { ...place, ...fields }, shown ? [textLabel('initialMarking', shown)] : []);
    }),
    ...transitions.map((transition) => {
      if (transition.guard?.trim()) report.lose('Other tools will not see the guards of', transition.name);
      return node('transition', transition);
    }),
    ...arcs.map(({ from, to, multiplicity, type, points, ...drawing }, index) => {
      const { shown, fields } = count(multiplicity, 1, 'multiplicity');
      if (shown !== initial(multiplicity) || String(multiplicity).includes('#')) {
        report.lose(`Other tools will see a fixed multiplicity of 1 or more on`, `${from} → ${to}`);
      }
      if (type === 'inhibitor')
        report.note('The standard has no inhibitor arcs, so they are marked as TINA, ProM and TAPAAL mark them');
      const inhibits = type === 'inhibitor' ? [element('type', { value: type }), textLabel('arctype', type)] : [];
      const attributes = {
        id: `a${index + 1}`,
        source: ids.get(from),
        target: ids.get(to),
        type: inhibits.length ? type : undefined,
      };
      return element('arc', attributes, [
        graphics(points),
        shown === 1 ? [] : textLabel('inscription', shown),
        ...inhibits,
        annotation({ ...fields, ...drawing, points: points.every(isDrawable) ? undefined : points }),
      ]);
    }),
  ];
  if (!net.untimed)
    report.note(
      'Other tools will see an untimed net. Timing, parameters and measures are in annotations that Semiflow reads',
    );
  const body = [
    name ? textLabel('name', name) : [],
    annotation({ name: isPlain(name) ? undefined : name, ...rest }),
    element('page', { id: 'page' }, objects),
  ];
  return {
    content: xmlDocument(
      element('pnml', { xmlns: `${GRAMMAR}/pnml` }, [element('net', { id: 'net', type: `${GRAMMAR}/ptnet` }, body)]),
    ),
  };
}

/** Values in the initial marking; NaN for a faulty expression, since an unfinished net must be written too. */
function initialValues(net: Net): (amount: Amount) => number {
  const { parameters, places } = new Binder(net);
  const value = (amount: Amount | undefined, readsMarking = true): number => {
    const tree = typeof amount === 'string' ? tryParse(amount) : undefined;
    if (!tree) return typeof amount === 'number' ? amount : NaN;
    const compiled = compileExpression(tree, (leaf) => {
      if (leaf.type === 'parameter') return parameters.get(leaf.name) ?? NaN;
      return leaf.type === 'place' && readsMarking
        ? value(net.places[places.get(leaf.name) ?? -1]?.tokens, false)
        : NaN;
    });
    return Number(toEvaluator(compiled)([]).toPrecision(12));
  };
  return (amount) => value(amount);
}
