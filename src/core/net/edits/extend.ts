import type { Arc, Delay, Net, Point } from '../schema.ts';
import { connect } from './arcs.ts';
import { faceArcs } from './arrange.ts';
import { addPlace, addTransition, findNode, isTransition } from './nodes.ts';

/** Adds a node of the other kind and the arc to it. Returns its name, or undefined when no such arc can leave `from`. */
export function extendFrom(draft: Net, from: string, at: Point, type: Arc['type'], delay?: Delay): string | undefined {
  const source = findNode(draft, from);
  if (!source || (type === 'inhibitor' && isTransition(source))) return undefined;
  const name = isTransition(source) ? addPlace(draft, at) : addTransition(draft, at, delay);
  connect(draft, from, name, type);
  faceArcs(draft, new Set([name]));
  return name;
}
