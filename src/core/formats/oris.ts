import { binary, call, number, reference } from '../net/expressions/build.ts';
import type { Expression } from '../net/expressions/syntax.ts';
import { toText } from '../net/expressions/write.ts';
import type { Point, Transition } from '../net/schema.ts';
import { Draft } from './import/draft.ts';
import { fitDelay, momentsOfDensity } from './import/fitDelay.ts';
import { splitOutsideBrackets } from './import/foreignParser.ts';
import { degreesOf, requireCount } from './import/numbers.ts';
import { excerpt, refuse } from './import/refuse.ts';
import { Translator } from './import/translator.ts';
import type { Element } from './import/xml.ts';
import { mapOperands } from './trees.ts';

const propertiesOf = (node: Element) => node.child('properties')?.all('property') ?? [];
const property = (node: Element, key: string) =>
  propertiesOf(node)
    .find((each) => each.get(key))
    ?.get(key);
const identity = (node: Element) => ({ id: node.require('uuid'), label: property(node, 'name'), at: node });

/** ORIS's .xpn, with the meaning that its library Sirio gives it. */
export function readOris(root: Element): Draft {
  const entities = root.child('tpn-entities') ?? refuse(root, 'the file holds no net');
  const draft = new Draft('ORIS');
  const translator = new Translator(draft, { barePlaces: true });
  for (const node of entities.all('place')) {
    const place = draft.addPlace(identity(node), node.point);
    place.tokens = requireCount(property(node, 'marking') ?? '0', `the marking of ${place.name}`, node);
  }
  const transitions = entities.all('transition').map((node) => {
    const transition = draft.addTransition(identity(node), {
      ...node.point,
      rotation: degreesOf(node.get('rotation-angle')),
    });
    transition.guard = translator.guard(property(node, 'enabling-function'), transition.name, node);
    readTiming(node, transition, draft, translator);
    return { node, transition };
  });
  readArcs(entities, draft);
  reportRestarts(draft);
  for (const { node, transition } of transitions) {
    readUpdate(node, transition, draft, translator);
    if (property(node, 'reset-transitions')) {
      draft.report.lose("A transition cannot restart others' clocks here; left out the reset list of", transition.name);
    }
  }
  for (const { text, point } of entities.all('note')) if (text && point) draft.net.notes.push({ text, ...point });
  return draft;
}

function readTiming(node: Element, transition: Transition, draft: Draft, translator: Translator): void {
  const timing = propertiesOf(node).find((each) => each.get('id') === 'transition.stochastic');
  if (!timing) {
    draft.net.untimed = true;
    const hasWindow = property(node, 'eft') !== undefined;
    if (hasWindow) draft.report.lose('Firing intervals are no distributions, and were left out', transition.name);
    draft.report.note('The net opens untimed, since there is no distribution for', transition.name);
    return;
  }
  const field = (key: string, otherwise?: string) =>
    translator.amount(timing.get(key) ?? otherwise ?? timing.require(key), `the ${key} of ${transition.name}`, timing);
  const kind = timing.require('property-data-type').split('.').at(-1);
  if (kind === 'immediate' || kind === 'deterministic') {
    transition.delay = kind === 'immediate' ? { type: kind } : { type: kind, value: field('value') };
    Object.assign(transition, { weight: field('weight', '1'), priority: field('priority', '0') });
  } else if (kind === 'exponential') transition.delay = { type: kind, rate: field('lambda') };
  else if (kind === 'uniform') transition.delay = { type: kind, min: field('eft'), max: field('lft') };
  else if (kind === 'erlang') transition.delay = { type: kind, stages: field('k'), rate: field('lambda') };
  else if (kind === 'expolynomial') {
    const [formulas, starts, ends] = ['expressions', 'efts', 'lfts'].map((key) => timing.require(key).split(';'));
    const pieces = formulas.map((formula, index) => ({
      from: Number(starts[index]),
      to: /^\s*inf/i.test(ends[index]) ? Infinity : Number(ends[index]),
      density: translator.density(formula) ?? (() => NaN),
    }));
    fitDelay(draft, transition, kind, momentsOfDensity(pieces));
  } else draft.dropTiming(excerpt(kind ?? ''), transition);
}

/** An arc is a chain of segments through joints. */
function readArcs(entities: Element, draft: Draft): void {
  const joints = new Map(entities.all('joint').map((joint) => [joint.require('uuid'), joint]));
  const segments = entities.all('arc', 'inhibitor-arc');
  const onward = new Map(segments.map((segment) => [segment.require('from'), segment]));
  const unused = new Set(segments);
  for (const first of segments) {
    if (joints.has(first.require('from'))) continue;
    const points: Point[] = [];
    let [last, inhibits] = [first, false];
    for (;;) {
      if (!unused.delete(last)) refuse(last, `an arc passes the joint ${last.require('from')} twice`);
      inhibits ||= last.name === 'inhibitor-arc';
      const to = last.require('to');
      const joint = joints.get(to);
      if (!joint) break;
      if (joint.point) points.push(joint.point);
      last = onward.get(to) ?? refuse(last, `an arc leads nowhere: it ends at the joint ${to}`);
    }
    draft.addArc({
      ...draft.ends(first.require('from'), last.require('to'), first, inhibits ? 'inhibitor' : 'normal'),
      points,
    });
  }
  for (const segment of unused)
    refuse(segment, `an arc comes from nowhere: it starts at the joint ${segment.require('from')}`);
}

/** ORIS restarts a clock when another transition takes its token and puts it back, where ours runs on. */
function reportRestarts({ net, report }: Draft): void {
  const flows = net.arcs.filter(({ type }) => type === 'normal');
  const pairs = new Set(flows.map(({ from, to }) => JSON.stringify([from, to])));
  const borrowers = new Map<string, string[]>();
  for (const { from, to } of flows) {
    if (pairs.has(JSON.stringify([to, from])) && !borrowers.get(from)?.push(to)) borrowers.set(from, [to]);
  }
  const clocked = new Set(net.transitions.flatMap(({ name, delay }) => (/^(imm|exp)/.test(delay.type) ? [] : name)));
  for (const { from, to } of flows) {
    if (!clocked.has(to) || !borrowers.get(from)?.some((other) => other !== to)) continue;
    report.lose(
      'In ORIS a clock restarts when another transition takes its last token and puts it back. Here it runs on',
      to,
    );
  }
}

/** `p = value` sees the marking after the tokens have moved. Here one arc empties p and another refills it. */
function readUpdate(node: Element, { name }: Transition, draft: Draft, translator: Translator): void {
  const source = property(node, 'marking-update');
  if (!source) return;
  const what = `the marking update of ${name}`;
  const moved = (tree: Expression): Expression => {
    if (tree.type !== 'place') return mapOperands(tree, moved);
    const change = Number(draft.flow(name, tree.name).multiplicity) - Number(draft.flow(tree.name, name).multiplicity);
    return change ? binary(tree, change > 0 ? '+' : '-', number(Math.abs(change))) : tree;
  };
  const assignments = (splitOutsideBrackets(source, source.includes(';') ? ';' : ',') ?? [source]).filter(Boolean);
  const values = new Map(
    assignments.map((assignment) => {
      const [label, ...value] = assignment.split('=');
      const place =
        draft.placesByLabel.get(label.trim()) ?? refuse(node, `${what} sets ${excerpt(label)}, which is no place`);
      return [place.name, moved(translator.tree(value.join('='), what, node))];
    }),
  );
  for (const [place, value] of values) {
    const [input, tokens] = [draft.flow(place, name), reference('place', place)];
    input.multiplicity = toText(input.multiplicity ? call('max', tokens, number(Number(input.multiplicity))) : tokens);
    draft.flow(name, place).multiplicity = value.type === 'number' ? value.value : toText(value);
  }
  draft.report.note('Marking updates became arcs that empty a place and refill it', name);
}
