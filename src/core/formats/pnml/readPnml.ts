import { quoteName } from '../../net/expressions/syntax.ts';
import type { Arc } from '../../net/schema.ts';
import { type Choices, type Reading, readPage } from '../import/choices.ts';
import { Draft } from '../import/draft.ts';
import { excerpt, refuse, refuseColour } from '../import/refuse.ts';
import type { Element } from '../import/xml.ts';
import { type Flavour, standardFlavour } from './flavour.ts';
import { gather, label, type Markup, toolData } from './markup.ts';
import { guessDialect, MINING_TOOL, miningFlavour } from './mining.ts';
import { OWN_TOOL, ownFlavour } from './own.ts';
import { pipeFlavour } from './pipe.ts';
import { wopedFlavour } from './woped.ts';

/** Annotations that are read, or that are known to say nothing about behaviour. */
const KNOWN_TOOLS = new Set([
  OWN_TOOL,
  MINING_TOOL,
  'WoPeD',
  'PIPE',
  'ProM',
  'nupn',
  'Tina',
  'org.pnml.tool',
  undefined,
]);
const KNOWN_LABELS = new Set(
  (
    'name graphics toolspecific initialMarking capacity inscription type arctype arcpath rate timed infiniteServer ' +
    'priority orientation parameter tagged label description delay readVariable writeVariable'
  ).split(' '),
);

export function readPnml(root: Element, { page, dialect }: Choices): Reading {
  const shared = root.child('shared-place') ?? root.child('shared-transition');
  if (shared) refuse(shared, "TAPAAL's shared nodes are not read; export the net from TAPAAL as PNML", 'unsupported');
  const colours = root.child('declaration');
  if (colours) refuseColour(colours, 'by its declarations');
  const nets = [root, ...root.all('module')].flatMap((owner) => owner.all('net'));
  const titles = nets.map((net) => label(net, 'name') ?? net.get('id') ?? 'net');
  return readPage(titles, page, (index) => {
    const markup = gather(nets[index]);
    const { flavour, ...rest } = flavourOf(markup, dialect);
    flavour.draft.net.name = label(markup.net, 'name') ?? '';
    readObjects(markup, flavour);
    reportUnread(markup, flavour.draft);
    flavour.finish?.();
    return { draft: flavour.draft, ...rest };
  });
}

function flavourOf(markup: Markup, wanted: Choices['dialect']): Pick<Reading, 'dialect'> & { flavour: Flavour } {
  const { net, places, transitions } = markup;
  const uses = (tool: string) => [net, ...transitions].some((element) => toolData(element, tool));
  const hasValues = (node: Element) => node.children.some((child) => child.child('value') || child.name === 'rate');
  if (uses(OWN_TOOL)) return { flavour: ownFlavour(markup) };
  if (uses(MINING_TOOL)) return miningFlavour(markup, wanted ?? guessDialect(markup));
  if (uses('WoPeD')) return { flavour: wopedFlavour(markup) };
  if (places.some(hasValues) || transitions.some(hasValues)) return { flavour: pipeFlavour(markup) };
  const draft = new Draft('PNML');
  draft.net.untimed = true;
  draft.report.note('The file gives no distributions, so the net opens untimed');
  return { flavour: standardFlavour(draft) };
}

function readObjects({ places, transitions, arcs, sheets, resolve }: Markup, flavour: Flavour): void {
  const { draft } = flavour;
  const identity = (node: Element) => ({
    id: node.require('id'),
    label: flavour.name(node),
    at: node,
    sheet: sheets.get(node),
  });
  const added = places.map((node) => ({ node, place: draft.addPlace(identity(node), flavour.centre(node)) }));
  for (const { node, place } of added) {
    const count = (key: string) => flavour.count(label(node, key) ?? '0', `the ${key} of ${place.name}`, node);
    place.tokens = count('initialMarking');
    // Tools write 0 or -1 for no limit.
    const capacity = /(^|,)-1$/.test(label(node, 'capacity') ?? '') ? 0 : count('capacity');
    if (capacity !== 0) place.capacity = capacity;
    flavour.place?.(node, place);
  }
  for (const node of transitions) {
    if (label(node, 'type')?.toUpperCase() === 'XOR') {
      refuse(node, `${node.get('id')} is one of Yasper's XOR nodes, which are no transitions`, 'unsupported');
    }
    const transition = draft.addTransition(identity(node), flavour.centre(node));
    flavour.transition?.(node, transition);
  }
  const special: { kind: string; arc: Arc }[] = [];
  for (const element of arcs) {
    const kind = kindOf(element);
    const [source, target] = ['source', 'target'].map((end) => resolve(element.require(end), element));
    if (kind === 'priority') {
      draft.report.lose('Priority arcs were left out', `${source} → ${target}`);
      continue;
    }
    const through = element.name === 'transportArc' ? [element.require('transition')] : [];
    for (const [at, from] of [source, ...through].entries()) {
      const ends = draft.ends(from, through[at] ?? target, element, kind === 'inhibitor' ? kind : 'normal');
      // In TAPAAL the inscription is a range of token ages.
      const inscription = label(element, 'inscription');
      const text = element.get('weight') ?? (/^[[(].*,.*[\])]/.test(inscription ?? '') ? '1' : (inscription ?? '1'));
      const multiplicity = flavour.count(text, `the inscription from ${ends.from} to ${ends.to}`, element);
      const arc: Arc = { ...ends, multiplicity, points: flavour.bends(element) };
      flavour.arc?.(element, arc);
      if (kind === 'normal' || kind === 'inhibitor') draft.addArc(arc);
      else special.push({ kind, arc: draft.places.has(from) ? arc : { ...arc, from: arc.to, to: arc.from } });
    }
  }
  for (const { kind, arc } of special) (kind === 'read' ? addReadArc : addResetArc)(arc, draft);
}

const KINDS: [RegExp, string][] = [
  [/^(normal|regular|timed|transport|inputArc|outputArc|transportArc|arc)$/i, 'normal'],
  [/^(inhibitor|inhibition|inhibitorArc|tapnInhibitor)$/i, 'inhibitor'],
  [/^(test|read|biflow)$/i, 'read'],
  [/^reset$/i, 'reset'],
  [/^priority$/i, 'priority'],
];

function kindOf(arc: Element): string {
  const type = label(arc, 'type') ?? label(arc, 'arctype') ?? arc.name;
  const kind = KINDS.find(([spellings]) => spellings.test(type))?.[1];
  return kind ?? refuse(arc, `Semiflow has no arc of the type ${excerpt(type)}`, 'unsupported');
}

/** It needs tokens but leaves them, beyond those that an ordinary arc takes. */
function addReadArc({ from, to, multiplicity, points }: Arc, draft: Draft): void {
  const [input, output] = [draft.flow(from, to, points), draft.flow(to, from)];
  const more = Math.max(0, Number(multiplicity) - Number(input.multiplicity));
  for (const arc of [input, output]) arc.multiplicity = Number(arc.multiplicity) + more;
  draft.report.note('Read arcs became an arc each way', `${from} → ${to}`);
}

function addResetArc({ from, to, points }: Arc, draft: Draft): void {
  const input = draft.flow(from, to, points);
  input.multiplicity = input.multiplicity ? `max(#${quoteName(from)}, ${input.multiplicity})` : `#${quoteName(from)}`;
  draft.report.note('Reset arcs became arcs that take every token', `${from} → ${to}`);
}

function reportUnread({ net, places, transitions, arcs, strangers }: Markup, { report }: Draft): void {
  for (const name of strangers) report.lose('Unknown elements were left out', name);
  for (const element of [net, ...places, ...transitions, ...arcs]) {
    const name = label(element, 'name') ?? element.get('id') ?? `${element.get('source')} → ${element.get('target')}`;
    for (const child of element.children) {
      const tool = child.get('tool');
      if (child.name === 'toolspecific' && !KNOWN_TOOLS.has(tool))
        report.note('The annotations of other tools were not read', tool);
      if (element !== net && !KNOWN_LABELS.has(child.name)) report.lose('Unknown labels were left out', child.name);
    }
    if (element.child('delay')) report.lose('Firing intervals are no distributions, and were left out', name);
    if ((element.get('guard') ?? 'true') !== 'true') {
      report.lose('Guards on data were left out, so these may fire more freely', name);
    }
    const limitsAge =
      /^[[(](?!0,\s*inf)/.test(element.get('inscription') ?? '') || /\d/.test(element.get('invariant') ?? '');
    if (limitsAge || element.get('urgent') === 'true') report.lose('Limits on the age of tokens were left out', name);
  }
}
