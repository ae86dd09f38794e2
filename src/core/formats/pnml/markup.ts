import { excerpt, type Located, refuse, refuseColour } from '../import/refuse.ts';
import type { Element } from '../import/xml.ts';

const ARCS = ['arc', 'inputArc', 'outputArc', 'inhibitorArc', 'transportArc'];

/** What else a net or page may hold that is read elsewhere, or has no bearing on behaviour. */
const FURNITURE =
  /^(place|transition|page|name|graphics|toolspecific|finalmarkings|variables|token(class)?|labels|definition|stategroup)$/;

/** A net's objects, gathered from all its pages. */
export interface Markup {
  net: Element;
  places: Element[];
  transitions: Element[];
  arcs: Element[];
  /** The page that a node is drawn on. */
  sheets: Map<Element, number>;
  /** The names of elements that no dialect explains. */
  strangers: Set<string>;
  /** The id of the node that a reference node stands for; any other id is returned as it is. */
  resolve(id: string, at: Located): string;
}

/** A label's content: in `text` by the standard, in `value` for PIPE, bare for SEPIA, an attribute for TAPAAL. */
export function label(owner: Element, name: string): string | undefined {
  const element = owner.child(name);
  if (!element) return owner.get(name);
  return (element.child('text') ?? element.child('value') ?? element).text || element.get('value');
}

export const toolData = (owner: Element, tool: string) =>
  owner.all('toolspecific').find((data) => data.get('tool') === tool);

export function gather(net: Element): Markup {
  if (/symmetricnet|highlevelnet|hlpn/i.test(net.get('type') ?? '')) refuseColour(net, 'by its type');
  const markup: Omit<Markup, 'resolve'> = {
    net,
    places: [],
    transitions: [],
    arcs: [],
    sheets: new Map(),
    strangers: new Set(),
  };
  const references = new Map<string, string>();
  const placeIds = new Set<string>();
  let sheets = 0;

  const visit = (page: Element, sheet: number, isSubprocess: boolean) => {
    // WoPeD refines a transition by a page of the same id, whose own net repeats the places at its boundary.
    const subprocesses = page.all('page').filter((inner) => inner.child('net', 'transition'));
    const refined = new Set(subprocesses.map((inner) => inner.get('id')).filter(Boolean));
    for (const element of page.children) {
      const { name } = element;
      if (element.child('hlinitialMarking') ?? element.child('hlinscription'))
        refuseColour(element, 'by its inscriptions');
      if (name === 'place' && !(isSubprocess && placeIds.has(element.require('id')))) {
        placeIds.add(element.require('id'));
        markup.places.push(element);
        markup.sheets.set(element, sheet);
      } else if (name === 'transition' && !refined.has(element.get('id'))) {
        markup.transitions.push(element);
        markup.sheets.set(element, sheet);
      } else if (ARCS.includes(name) && !refined.has(element.get('source')) && !refined.has(element.get('target'))) {
        markup.arcs.push(element);
      } else if (name === 'referencePlace' || name === 'referenceTransition') {
        if (references.has(element.require('id')))
          refuse(element, `a second node has the id ${excerpt(element.require('id'))}`);
        references.set(element.require('id'), element.require('ref'));
      } else if (!ARCS.includes(name) && !FURNITURE.test(name)) markup.strangers.add(name);
    }
    for (const inner of page.all('page')) {
      const own = inner.child('net');
      if (!own || own.child('transition')) visit(own ?? inner, sheets++, Boolean(own));
    }
  };
  if (net.child('place') ?? net.child('transition')) sheets++;
  visit(net, 0, false);

  for (const node of markup.sheets.keys()) {
    if (references.has(node.require('id'))) refuse(node, `a second node has the id ${excerpt(node.require('id'))}`);
  }
  const resolve = (id: string, at: Located) => {
    const chain = new Set<string>();
    let end = id;
    for (let next = references.get(end); next !== undefined; next = references.get(end)) {
      if (chain.has(end)) refuse(at, `the reference node ${excerpt(end)} refers to itself, through a loop`);
      chain.add(end);
      end = next;
    }
    // A long chain is walked only once.
    for (const link of chain) references.set(link, end);
    return end;
  };
  return { ...markup, resolve };
}
