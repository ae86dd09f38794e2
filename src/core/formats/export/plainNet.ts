import { meanOf } from '../../net/delays/moments.ts';
import { renameReferences } from '../../net/edits/references.ts';
import { renameNodes } from '../../net/edits/rename.ts';
import { reference } from '../../net/expressions/build.ts';
import { quoteName } from '../../net/expressions/syntax.ts';
import { toTex } from '../../net/expressions/write.ts';
import type { Model } from '../../net/model.ts';
import type { Amount, Arc, Delay, Net, Place, Transition } from '../../net/schema.ts';
import { wholeParameters } from '../../net/wholeParameters.ts';
import type { Report } from '../report.ts';
import { UniqueNames } from '../uniqueNames.ts';

export interface Wired extends Transition {
  inputs: Arc[];
  outputs: Arc[];
  inhibitors: Arc[];
}

/** A net in the terms that other tools share. */
export interface PlainNet extends Net {
  transitions: Wired[];
  /** The parameters that are counts. */
  integers: Set<string>;
}

interface Target {
  name: string;
  reserved: string[];
  delays: readonly Delay['type'][];
}

const tokens = (place: string) => `#${quoteName(place)}`;

/**
 * The model with identifiers for names, guards for capacities, priorities 1, 2, … on immediate transitions, and only
 * the target's delays. Places keep their order.
 */
export function plainNet(model: Model, target: Target, report: Report): PlainNet {
  const net: Net = JSON.parse(JSON.stringify(model.net));
  useIdentifiers(net, target, report);
  const transitions = net.transitions.map((each): Wired => ({ ...each, inputs: [], outputs: [], inhibitors: [] }));
  const byName = new Map(transitions.map((each) => [each.name, each]));
  for (const arc of net.arcs) {
    byName.get(arc.from)?.outputs.push(arc);
    byName.get(arc.to)?.[arc.type === 'normal' ? 'inputs' : 'inhibitors'].push(arc);
  }
  const places = new Map(net.places.map((place) => [place.name, place]));
  const levels = [
    ...new Set(model.transitions.flatMap(({ delay, priority }) => (delay.type === 'immediate' ? priority : []))),
  ];
  levels.sort((a, b) => a - b);
  for (const [t, transition] of transitions.entries()) {
    const { delay, priority, weight } = model.transitions[t];
    const conditions = [transition.guard?.trim(), ...roomFor(transition, places)];
    if (delay.type === 'immediate') transition.priority = levels.indexOf(priority) + 1;
    else if (!weight.constant && !net.untimed) conditions.push(`(${transition.weight}) > 0`);
    transition.guard = conditions.flatMap((condition) => (condition ? `(${condition})` : [])).join(' && ') || undefined;
    if (delay.type === 'exponential' && transition.memory === 'repeat' && !net.untimed) {
      report.lose(`${target.name} draws an interrupted delay again, and cannot repeat it`, transition.name);
    }
    if (target.delays.includes(delay.type) || net.untimed) continue;
    const mean = meanOf(delay);
    transition.delay = mean ? { type: 'exponential', rate: 1 / mean } : { type: 'immediate' };
    if (!mean) transition.priority = 1;
    report.lose(
      `${target.name} has no ${delay.type} delay. An exponential one of the same mean stands in for`,
      transition.name,
    );
  }
  const whole = wholeParameters(net);
  const integers = net.parameters.flatMap(({ name, value }) =>
    whole.has(name) && Number.isInteger(value) ? name : [],
  );
  return { ...net, transitions, integers: new Set(integers) };
}

/** That each output place with a capacity has room after the firing. */
function roomFor({ inputs, outputs }: Wired, places: Map<string, Place>): string[] {
  return outputs.flatMap(({ to, multiplicity }) => {
    const capacity = places.get(to)?.capacity;
    const taken = inputs.find(({ from }) => from === to)?.multiplicity;
    return capacity === undefined
      ? []
      : `${tokens(to)}${taken ? ` - (${taken})` : ''} + (${multiplicity}) <= (${capacity})`;
  });
}

/** The rate of all the transition's clocks together, for a tool that is to run one. */
export function totalRate({ inputs, servers }: Wired, rate: Amount): Amount {
  const arcs = inputs.filter(({ multiplicity }) => multiplicity !== 0);
  if (servers === 1 || !arcs.length) return rate;
  const times = arcs.map(({ from, multiplicity: m }) => {
    if (typeof m === 'number') return m === 1 ? tokens(from) : `floor(${tokens(from)} / ${m})`;
    return `if((${m}) > 0, floor(${tokens(from)} / max(${m}, 1)), 1000000000)`;
  });
  const clocks = `min(${[...times, ...(servers === 'infinite' ? [] : [servers])].join(', ')})`;
  if (arcs.some(({ multiplicity }) => typeof multiplicity === 'number')) return `(${rate}) * ${clocks}`;
  return `(${rate}) * if(${arcs.map(({ multiplicity }) => `(${multiplicity}) > 0`).join(' || ')}, ${clocks}, 1)`;
}

/** Nodes and parameters share one set of ASCII identifiers. A name that is one already comes first. */
function useIdentifiers(net: Net, { name: tool, reserved }: Target, report: Report): void {
  const names = new UniqueNames(reserved);
  const kinds = [
    { items: [...net.places, ...net.transitions], stem: 'n' },
    { items: net.parameters, stem: 'k' },
  ].map((kind) => ({ ...kind, renamed: new Map<string, string>() }));
  for (const isFit of [true, false]) {
    for (const { items, stem, renamed } of kinds) {
      for (const { name } of items) {
        const wanted = identifier(name, stem);
        if ((wanted === name) !== isFit) continue;
        const given = names.take(wanted);
        renamed.set(name, given);
        if (given !== name) report.note(`Renamed to suit ${tool}`, `${name} → ${given}`);
      }
    }
  }
  const [nodes, parameters] = kinds.map(({ renamed }) => renamed);
  renameNodes(net, nodes);
  renameReferences(net, (kind, name) => (kind === 'parameter' ? parameters.get(name) : undefined));
  for (const parameter of net.parameters) parameter.name = parameters.get(parameter.name) ?? parameter.name;
}

function identifier(name: string, stem: string): string {
  const spelt = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\p{Script=Greek}/gu, greekName);
  const ascii = spelt.replace(/^\W+|\W+$/g, '').replace(/\W+/g, '_');
  return /^[a-z]/i.test(ascii) ? ascii : `${stem}${ascii}`;
}

/** λ is lambda, as in TeX. */
const greekName = (letter: string) => /^\\(?:var)?(\w+)$/.exec(toTex(reference('parameter', letter)))?.[1] ?? letter;
