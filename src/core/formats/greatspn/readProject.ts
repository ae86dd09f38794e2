import { plus } from '../../net/geometry/plane.ts';
import type { Transition } from '../../net/schema.ts';
import { type Choices, type Reading, readPage } from '../import/choices.ts';
import { Draft } from '../import/draft.ts';
import { degreesOf } from '../import/numbers.ts';
import { excerpt, refuse, refuseColour } from '../import/refuse.ts';
import { Translator } from '../import/translator.ts';
import { type Element, pointsOf } from '../import/xml.ts';
import { GRID_UNIT, noteUnboundTemplate, readDensity } from './timing.ts';

/** A GreatSPN project, .PNPRO. Its files leave out every value that is a default. */
export function readProject(project: Element, { page }: Choices): Reading {
  const nets = project.all('gspn');
  const titles = nets.map((net) => net.get('name') ?? 'GSPN');
  return readPage(titles, page, (index) => {
    const measures = project.all('measures').filter((each) => each.get('gspn-name') === titles[index]);
    const draft = readNetPage(nets[index], measures);
    const title = project.get('name');
    const isBland = /^(GSPN|PT|Net)( \d+)?$/i.test(titles[index]);
    draft.net.name = title && isBland ? (nets.length > 1 ? `${title}: ${titles[index]}` : title) : titles[index];
    return { draft };
  });
}

function readNetPage(page: Element, measurePages: Element[]): Draft {
  const draft = new Draft('GreatSPN');
  const translator = new Translator(draft, { truncates: true });
  const nodes = page.child('nodes')?.children ?? [];
  const named = (name: string) => nodes.filter((node) => node.name === name);
  draft.scale = GRID_UNIT;
  for (const node of nodes) {
    if (node.name === 'color-class' || node.get('domain')) refuseColour(node, `${node.get('name')} has colours`);
    if (node.get('type')?.startsWith('CONT')) {
      refuse(node, `${node.get('name')} is continuous, and Semiflow has no fluid nets`, 'unsupported');
    }
  }
  for (const node of named('constant')) {
    translator.define(node.require('name'), node.require('value'), node, node.get('consttype') === 'INTEGER');
  }
  readTemplates(named('template'), measurePages, draft, translator);
  const places = named('place').map((node) => {
    const place = draft.addPlace({ id: node.require('name'), at: node }, centre(node, 2));
    return { node, place };
  });
  for (const { node, place } of places) {
    place.tokens = translator.amount(node.get('marking') ?? '0', `the marking of ${place.name}`, node, true);
  }
  for (const node of named('transition')) readTransition(node, draft, translator);
  for (const arc of page.child('edges')?.all('arc') ?? []) readArc(arc, draft, translator);
  for (const { text, point } of named('text-box')) if (text && point) draft.net.notes.push({ text, ...point });
  for (const formula of measurePages.flatMap((each) => each.child('formulas')?.all('formula') ?? [])) {
    const source = formula.get('expr');
    if (source) translator.measure(formula.get('comment') ?? source, source);
  }
  return draft;
}

/** Files give the top left corner of a node that is two squares high. */
const centre = ({ point }: Element, width: number) => point && plus(point, { x: width / 2, y: 1 });

function readTemplates(templates: Element[], measurePages: Element[], draft: Draft, translator: Translator): void {
  const assignments = measurePages.flatMap((page) => page.child('assignments')?.all('assignment') ?? []);
  const assigned = new Map(assignments.reverse().map((assignment) => [assignment.get('varname'), assignment]));
  for (const template of templates) {
    const [name, type] = [template.require('name'), template.get('type')];
    if (type !== 'INTEGER' && type !== 'REAL') continue;
    const assignment = assigned.get(name);
    const value =
      template.get('last-binding') ??
      assignment?.get('single-val') ??
      assignment?.get('multiple-vals')?.split(',')[0].trim() ??
      assignment?.get('range-from');
    if (value === undefined) noteUnboundTemplate(draft, name);
    else draft.report.note('Templates became parameters, with values that the project last used', `${name} = ${value}`);
    translator.define(name, value ?? '1', template, type === 'INTEGER');
  }
}

function readTransition(node: Element, draft: Draft, translator: Translator): void {
  const type = node.get('type') ?? 'EXP';
  const drawing = { ...centre(node, type === 'IMM' ? 0.3 : 0.9), rotation: degreesOf(node.get('rotation')) };
  const transition = draft.addTransition({ id: node.require('name'), at: node }, drawing);
  const field = (key: string, isWhole = false) =>
    translator.amount(node.get(key) ?? '1', `the ${key} of ${transition.name}`, node, isWhole);
  transition.guard = translator.guard(node.get('guard'), transition.name, node);
  if (type === 'IMM') {
    Object.assign(transition, {
      delay: { type: 'immediate' },
      weight: field('weight'),
      priority: field('priority', true),
    });
  } else if (type === 'GEN') readDensity(node.get('delay') ?? 'I[1.0]', transition, draft, translator, node);
  else if (type === 'EXP') {
    const rate = field('delay');
    const servers = /^infinite$/i.test(node.get('nservers') ?? 'Infinite') ? 'infinite' : field('nservers', true);
    Object.assign(transition, { delay: { type: 'exponential', rate }, servers });
    if (typeof rate === 'string') limitServers(node.require('delay'), transition, draft, translator);
  } else refuse(node, `${transition.name} has the unknown type ${excerpt(type)}`);
}

/** GreatSPN hands its solvers one server for any rate that is no number and no real parameter. */
function limitServers(rate: string, transition: Transition, draft: Draft, translator: Translator): void {
  if (transition.servers === 1 || (/^[\p{L}\p{N}_]+$/u.test(rate) && !translator.integers.has(rate))) return;
  transition.servers = 1;
  draft.report.note(
    "As in GreatSPN's solvers, a rate that is a formula is the total rate, with one server",
    transition.name,
  );
}

/** Older projects write `type` for `kind`, and `multiplicity` for `mult`. */
function readArc(arc: Element, draft: Draft, translator: Translator): void {
  const kind = arc.get('kind') ?? arc.require('type');
  if (!['INPUT', 'OUTPUT', 'INHIBITOR'].includes(kind)) refuse(arc, `an arc has the unknown kind ${excerpt(kind)}`);
  const ends = draft.ends(arc.require('tail'), arc.require('head'), arc, kind === 'INHIBITOR' ? 'inhibitor' : 'normal');
  const source = arc.get('mult') ?? arc.get('multiplicity') ?? '1';
  const multiplicity = translator.amount(source, `the multiplicity from ${ends.from} to ${ends.to}`, arc, true);
  draft.addArc({ ...ends, multiplicity, points: pointsOf(arc.all('point')) });
}
