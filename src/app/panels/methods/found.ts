// How the panels and the canvas name what a method found, so that they agree.
import type { DecompositionExplanation } from '../../../core/methods/approximate/decomposition/explanation.ts';
import type { NamedSemiflow, SemiflowPlace } from '../../../core/methods/bounds/nameSemiflow.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import { counted, listNames } from '../../../core/text.ts';
import './groups.css';

const COLOURS = 6;

export const groupClass = (index: number) => `group-${index % COLOURS}`;

/** A to Z, then A2 to Z2, and so on. */
export const groupLetter = (index: number) =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26) + 1);

export const machineLabel = (index: number) => `M${index + 1}`;

export const nodesOfSemiflow = ({ places, transitions }: NamedSemiflow) => [
  ...new Set([...places.map(({ node }) => node), ...transitions]),
];

function placeWords({ role, name, node, tokens }: SemiflowPlace): string {
  if (role === 'servers') return `the ${tokens === 1 ? 'server' : counted(tokens, 'server')} of ${node}`;
  return role === 'capacity' ? `the room in ${node}` : name;
}

export const semiflowWords = ({ places }: NamedSemiflow, most?: number) => listNames(places.map(placeWords), most);

export const DECOMPOSITIONS = ['marked-graph-cut', 'dssp-machines', 'dssp-siso'] as const;

export const decompositionOf = (solution: Solution | undefined): DecompositionExplanation | undefined =>
  DECOMPOSITIONS.map((id) => solution?.explanation?.[id]).find(Boolean);
