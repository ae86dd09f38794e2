import type { Model } from '../../net/model.ts';
import type { Amount, Net } from '../../net/schema.ts';
import { type PlainNet, plainNet, totalRate, type Wired } from '../export/plainNet.ts';
import { decimal, type Language, type Render, renderer } from '../export/render.ts';
import { UniqueNames } from '../uniqueNames.ts';
import type { WriteContext, Written } from '../writers.ts';
import { propertiesOf } from './properties.ts';

const KEYWORDS =
  'A C E F G I P R S T U W X Pmax Pmin Rmax Rmin bool clock const ctmc double dtmc endinit endinvariant endmodule ' +
  'endobservables endplayer endrewards endsystem false filter formula func global init invariant int label ma max mdp ' +
  'min module nondeterministic observable observables of player pomdp popta prob probabilistic pta rate rewards smg ' +
  'stochastic system true ceil floor round pow mod log deadlock';
/** The identifiers that the written model declares itself. */
const OWN = 'net instant tangible enabled';
/** Immediate transitions are this much faster than the rates of the net together. */
const INSTANT = 1e6;
const RANGES =
  '  // The ranges, and their limits in the guards, fit the constants above. Export again to raise a count.';

const FUNCTIONS: Record<string, (...operands: string[]) => string> = {
  if: (condition, a, b) => `((${condition}) ? (${a}) : (${b}))`,
  abs: (a) => `max(${a}, -(${a}))`,
  sqrt: (a) => `pow(${a}, 0.5)`,
  exp: (a) => `pow(${Math.E}, ${a})`,
  log: (a) => `log(${a}, ${Math.E})`,
  round: (a) => `floor(${a} + 0.5)`,
};
const PRISM: Language = {
  name: 'PRISM',
  words: { '&&': '&', '||': '|', '==': '=', deadlock: '(!enabled)' },
  place: (name) => name,
  apply: (name, operands) => FUNCTIONS[name]?.(...operands) ?? `${name}(${operands.join(', ')})`,
};

/**
 * A CTMC that keeps the vanishing markings as brief states. No timed transition fires in one, so every branching
 * probability is the net's, and the properties count time in tangible states alone. An untimed net becomes an MDP.
 */
export async function write(_: Net, { atomic, bounds, report }: WriteContext): Promise<Written> {
  const model = atomic();
  const target = {
    name: 'PRISM',
    reserved: `${KEYWORDS} ${OWN}`.split(' '),
    delays: ['immediate', 'exponential'] as const,
  };
  const net = plainNet(model, target, report);
  const render = renderer(PRISM, net.integers);
  const names = new UniqueNames([
    ...target.reserved,
    ...[...net.places, ...net.transitions, ...net.parameters].map(({ name }) => name),
  ]);
  const enabled = new Map(net.transitions.map((each) => [each, names.take(`enabled_${each.name}`)]));
  const anyOf = (transitions: Wired[]) => transitions.map((each) => enabled.get(each)).join(' | ') || 'false';
  const rank = ({ delay, priority }: Wired) => (delay.type === 'immediate' && !net.untimed ? Number(priority) : 0);
  const ranks = [...new Set(net.transitions.map(rank))].filter(Boolean);
  const levels = new Map(ranks.map((level) => [level, names.take(`priority_${level}`)]));

  const tops = new Map<string, string | number>();
  const variables = (await bounds(model)).map((most, p) => {
    const { name, tokens, capacity } = net.places[p];
    if (most === Infinity) report.note('With no known bound, PRISM needs its explicit engine (-explicit) for', name);
    else if (net.integers.size)
      report.note('The ranges of the variables fit the present parameters; export again after raising a count');
    const top =
      capacity !== undefined && most === model.places[p].capacity ? render(capacity, 'integer') : Math.max(1, most);
    if (most < Infinity) tops.set(name, top);
    return `  ${name} : ${most === Infinity ? 'int' : `[0..${top}]`} init ${render(tokens, 'integer')};`;
  });
  const commands = net.transitions.map((transition) => {
    const above = ranks.filter((level) => level > rank(transition)).map((level) => `!${levels.get(level)}`);
    const speed = render(speedOf(transition));
    const rate = net.untimed ? '' : rank(transition) ? `instant * (${speed}) : ` : `${speed} : `;
    const changes = changesOf(transition, render);
    const finite =
      rate && /\/|pow\(/.test(speed) && String(speedOf(transition)).includes('#') ? [`${speed} < 1e300`] : [];
    // Beyond enabling, these hold wherever the net can get. PRISM's symbolic engines check other markings too.
    const guard = [enabled.get(transition), ...above, ...inRange(changes, tops), ...finite].join(' & ');
    const update = changes.map(({ place, after }) => `(${place}' = ${after})`).join(' & ') || 'true';
    return `  [${transition.name}] ${guard} -> ${rate}${update};`;
  });
  if (ranks.length) {
    report.note(
      'Immediate transitions fire at the rate "instant". The written properties discount that time, so long-run results ' +
        'and mean times are exact. Results at a given time, or over several terminal classes, err by about 1 / instant',
    );
  }
  const { rewards, properties } = propertiesOf(net, render, report);
  const paragraphs = [
    [`// ${(net.name || 'A Petri net').replace(/[^ -~]/g, '?')}, written by Semiflow`, net.untimed ? 'mdp' : 'ctmc'],
    [
      ...net.parameters.map(
        ({ name, value }) => `const ${net.integers.has(name) ? 'int' : 'double'} ${name} = ${decimal(value)};`,
      ),
      ...(ranks.length ? [`const double instant = ${decimal(instantOf(model))};`] : []),
    ],
    [
      ...net.transitions.map((each) => `formula ${enabled.get(each)} = ${enablingOf(each, net, render)};`),
      ...[...levels].map(
        ([level, name]) => `formula ${name} = ${anyOf(net.transitions.filter((each) => rank(each) === level))};`,
      ),
      `formula enabled = ${anyOf(net.transitions)};`,
      `formula tangible = ${ranks.length ? `!(${[...levels.values()].join(' | ')})` : 'true'};`,
    ],
    ['module net', ...(tops.size && net.integers.size ? [RANGES] : []), ...variables, '', ...commands, 'endmodule'],
    rewards,
  ];
  const content = `${paragraphs.flatMap((lines) => (lines.length ? lines.join('\n') : [])).join('\n\n')}\n`;
  return { content, companion: { ending: '.props', content: `${properties.join('\n')}\n` } };
}

const speedOf = (transition: Wired): Amount =>
  transition.delay.type === 'exponential' ? totalRate(transition, transition.delay.rate) : transition.weight;

function enablingOf(transition: Wired, { untimed }: PlainNet, render: Render): string {
  const { guard, inputs, inhibitors, delay, weight } = transition;
  const speed = delay.type === 'exponential' ? delay.rate : weight;
  const conditions = [
    ...(guard ? [`(${render(guard, 'condition')})`] : []),
    ...inputs.map(({ from, multiplicity }) => `${from} >= ${render(multiplicity, 'integer')}`),
    ...inhibitors.map(({ from, multiplicity }) => `${from} < ${render(multiplicity, 'integer')}`),
    ...(untimed || Number(speed) > 0 ? [] : [`${render(speed)} > 0`]),
  ];
  return conditions.join(' & ') || 'true';
}

interface Change {
  place: string;
  /** Its tokens after the firing. */
  after: string;
  /** NaN where a multiplicity is a formula. */
  gain: number;
}

function changesOf({ inputs, outputs }: Wired, render: Render): Change[] {
  const changes = new Map<string, Change>();
  const add = (place: string, sign: 1 | -1, multiplicity: Amount) => {
    const { after, gain } = changes.get(place) ?? { after: place, gain: 0 };
    const text = render(multiplicity, 'integer');
    const step = `${sign > 0 ? '+' : '-'} ${/^\w+$/.test(text) ? text : `(${text})`}`;
    changes.set(place, { place, after: `${after} ${step}`, gain: gain + sign * Number(multiplicity) });
  };
  for (const { from, multiplicity } of inputs) add(from, -1, multiplicity);
  for (const { to, multiplicity } of outputs) add(to, 1, multiplicity);
  return [...changes.values()];
}

function inRange(changes: Change[], tops: Map<string, string | number>): string[] {
  return changes.flatMap(({ place, after, gain }) => {
    if (!tops.has(place) || gain <= 0) return [];
    return [...(Number.isNaN(gain) ? [`${after} >= 0`] : []), `${after} <= ${tops.get(place)}`];
  });
}

/** A power of ten, far above the fixed rates even when it is multiplied by the least fixed weight. */
function instantOf({ transitions }: Model): number {
  let [rates, weight] = [0, 1];
  for (const {
    delay,
    weight: { constant },
  } of transitions) {
    if (delay.type === 'exponential') rates += delay.rate.constant ?? 1;
    else if (delay.type === 'immediate' && constant) weight = Math.min(weight, constant);
  }
  return 10 ** Math.ceil(Math.log10((INSTANT * (rates || 1)) / weight));
}
