import { produce } from 'immer';
import { emptyNet, type Net, type Point } from '../schema.ts';
import { allItems, type Items, toItems } from './items.ts';
import { moveItems } from './move.ts';
import { freshName, namesOf } from './names.ts';
import { adoptParameter } from './parameters.ts';
import { renameReferences } from './references.ts';
import { renameNodes } from './rename.ts';

/** A net of its own: the nodes and notes, the arcs between them, and the parameters that they use. */
export function copyFragment(net: Net, { nodes, notes }: Items): Net {
  const fragment: Net = {
    ...emptyNet(),
    places: net.places.filter(({ name }) => nodes.has(name)),
    transitions: net.transitions.filter(({ name }) => nodes.has(name)),
    arcs: net.arcs.filter(({ from, to }) => nodes.has(from) && nodes.has(to)),
    notes: net.notes.filter((_, index) => notes.has(index)),
  };
  const used = new Set<string>();
  return produce(fragment, (draft) => {
    renameReferences(draft, (kind, name) => void (kind === 'parameter' && used.add(name)));
    draft.parameters = net.parameters.filter(({ name }) => used.has(name));
  });
}

/** Adds the fragment under free names, and returns what is new. A parameter that the net has already keeps its value. */
export function pasteFragment(draft: Net, fragment: Net, offset: Point): Items {
  const present = namesOf(draft, 'node');
  const incoming = namesOf(fragment, 'node');
  const taken = new Set([...present, ...incoming]);
  const names = new Map<string, string>();
  for (const old of incoming) {
    if (!present.has(old)) continue;
    const name = freshName(taken, old);
    taken.add(name);
    names.set(old, name);
  }
  const copy: Net = JSON.parse(JSON.stringify(fragment));
  renameNodes(copy, names);
  moveItems(copy, allItems(copy), offset);
  const notes = copy.notes.map((_, index) => draft.notes.length + index);
  const parameters = namesOf(draft, 'parameter');
  for (const parameter of copy.parameters) if (!parameters.has(parameter.name)) adoptParameter(draft, parameter);
  draft.places.push(...copy.places);
  draft.transitions.push(...copy.transitions);
  draft.arcs.push(...copy.arcs);
  draft.notes.push(...copy.notes);
  return toItems({ nodes: namesOf(copy, 'node'), notes });
}
