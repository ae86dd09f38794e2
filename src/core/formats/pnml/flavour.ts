import { plus } from '../../net/geometry/plane.ts';
import type { Amount, Arc, Place, Point, Transition } from '../../net/schema.ts';
import type { Draft } from '../import/draft.ts';
import { pointOf, requireCount } from '../import/numbers.ts';
import { type Element, pointsOf } from '../import/xml.ts';
import { label } from './markup.ts';

/** Where one tool's PNML departs from the standard's. */
export interface Flavour {
  draft: Draft;
  name(node: Element): string | undefined;
  centre(node: Element): Point | undefined;
  bends(arc: Element): Point[];
  /** A marking, capacity or inscription. */
  count(text: string, what: string, at: Element): Amount;
  /** These add what the tool says beyond the standard. */
  place?(node: Element, place: Place): void;
  transition?(node: Element, transition: Transition): void;
  arc?(element: Element, arc: Arc): void;
  finish?(): void;
}

export function standardFlavour(draft: Draft): Flavour {
  return {
    draft,
    name: (node) => label(node, 'name')?.replace(/\s+/g, ' '),
    centre: (node) =>
      node.child('graphics', 'position')?.point ?? pointOf(node.get('positionX'), node.get('positionY')),
    bends: (arc) => pointsOf(arc.child('graphics')?.all('position')),
    count: requireCount,
  };
}

/** For tools that give a node's top left corner. */
export function centreFromCorner(node: Element, toCentre: Point): Point | undefined {
  const corner = node.child('graphics', 'position')?.point;
  return corner && plus(corner, toCentre);
}
