import { binary, number } from '../net/expressions/build.ts';
import { tryParse } from '../net/expressions/parse.ts';
import { toText } from '../net/expressions/write.ts';
import type { Amount, Memory, Transition } from '../net/schema.ts';
import { Draft } from './import/draft.ts';
import { fitDelay, momentsOfTriangle } from './import/fitDelay.ts';
import { splitCall } from './import/foreignParser.ts';
import { coordinate } from './import/numbers.ts';
import { excerpt, refuse, refuseColour } from './import/refuse.ts';
import { Translator } from './import/translator.ts';
import type { Element } from './import/xml.ts';

const TRANSITIONS = ['immediateTransition', 'exponentialTransition', 'deterministicTransition', 'generalTransition'];
const MEMORIES = new Map<string, Memory>([
  ['PRD', 'enabling'],
  ['PRS', 'age'],
  ['PRI', 'repeat'],
]);

const identity = (node: Element) => ({ id: node.require('id'), label: node.child('label')?.get('text'), at: node });
const position = (node: Element) => node.child('graphics')?.point;

/** TimeNET's class eDSPN, with the defaults of its schema. */
export function readTimeNet(root: Element): Draft {
  const netClass = root.require('netclass');
  if (/CPN$/.test(netClass)) refuseColour(root, `TimeNET's class ${netClass}`);
  if (netClass !== 'eDSPN')
    refuse(root, `of TimeNET's classes Semiflow reads eDSPN, not ${excerpt(netClass)}`, 'unsupported');
  const draft = new Draft('TimeNET');
  const translator = new Translator(draft);
  for (const node of root.all('definition')) translator.define(node.require('name'), node.require('expression'), node);
  const places = root.all('place').map((node) => ({ node, place: draft.addPlace(identity(node), position(node)) }));
  for (const { node, place } of places) {
    place.tokens = translator.amount(node.get('initialMarking') ?? '0', `the marking of ${place.name}`, node);
  }
  for (const node of root.all(...TRANSITIONS)) readTransition(node, draft, translator);
  for (const arc of root.all('arc', 'inhibit')) {
    const ends = draft.ends(
      arc.require('fromNode'),
      arc.require('toNode'),
      arc,
      arc.name === 'arc' ? 'normal' : 'inhibitor',
    );
    const source = arc.child('inscription')?.get('text') ?? '1';
    const multiplicity = translator.amount(source, `the multiplicity from ${ends.from} to ${ends.to}`, arc);
    draft.addArc({ ...ends, multiplicity, points: arc.all('handle').flatMap((handle) => position(handle) ?? []) });
  }
  for (const node of root.all('measure')) translator.measure(node.require('name'), node.get('expression') ?? '');
  const known = new Set(['definition', 'place', 'arc', 'inhibit', 'measure', ...TRANSITIONS]);
  for (const { name } of root.children) if (!known.has(name)) draft.report.lose('Unknown elements were left out', name);
  return draft;
}

function readTransition(node: Element, draft: Draft, translator: Translator): void {
  const rotation = coordinate(node.child('graphics')?.get('orientation'));
  const transition = draft.addTransition(identity(node), { ...position(node), rotation });
  const { name } = transition;
  const field = (key: string) => translator.amount(node.get(key) ?? '1', `the ${key} of ${name}`, node);
  transition.guard = translator.guard(node.get('enablingFunction'), name, node);
  if (node.name === 'immediateTransition') {
    Object.assign(transition, { delay: { type: 'immediate' }, weight: field('weight'), priority: field('priority') });
    if (transition.priority !== 1) draft.report.note('The greater priority was taken to come first');
  } else if (node.name === 'exponentialTransition') {
    const mean = field('delay');
    if (mean === 0) refuse(node, `${name} is exponential with a mean delay of 0`);
    transition.delay = { type: 'exponential', rate: reciprocal(mean) };
    const servers = node.get('serverType') ?? 'ExclusiveServer';
    if (!/^(Exclusive|Infinite)Server$/.test(servers))
      refuse(node, `${name} has the unknown server type ${excerpt(servers)}`);
    transition.servers = servers === 'InfiniteServer' ? 'infinite' : 1;
    draft.report.note('TimeNET gives mean delays, so each rate is 1 / delay');
  } else {
    const policy = node.get('preemptionPolicy') ?? 'PRD';
    transition.memory = MEMORIES.get(policy) ?? refuse(node, `${name} has the unknown policy ${excerpt(policy)}`);
    if (node.name === 'generalTransition') readGeneral(node, transition, draft, translator);
    else transition.delay = { type: 'deterministic', value: field('delay') };
  }
}

const reciprocal = (mean: Amount) =>
  mean === 1
    ? 1
    : toText(binary(number(1), '/', typeof mean === 'number' ? number(mean) : (tryParse(mean) ?? number(NaN))));

function readGeneral(node: Element, transition: Transition, draft: Draft, translator: Translator): void {
  const source = node.get('delay') ?? 'UNIFORM(0.0,1.0);';
  const { name = '', operands = [] } = splitCall(source) ?? {};
  const amount = (index: number) => translator.amount(operands[index], `the delay of ${transition.name}`, node);
  const form = `${name}/${operands.length}`;
  if (form === 'uniform/2') transition.delay = { type: 'uniform', min: amount(0), max: amount(1) };
  else if (form === 'deterministic/1') transition.delay = { type: 'deterministic', value: amount(0) };
  else if (form === 'triangular/2') {
    fitDelay(
      draft,
      transition,
      'triangular',
      momentsOfTriangle(translator.valueOf(amount(0)), translator.valueOf(amount(1))),
    );
  } else draft.dropTiming(excerpt(source), transition);
}
