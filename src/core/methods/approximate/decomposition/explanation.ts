import type { Net } from '../../../net/schema.ts';

/** A net that was solved, with the rates of the last iteration. It can be opened like any other. */
export interface DerivedNet {
  net: Net;
  /** Tangible states. */
  states: number;
  /** Its transitions whose rates the iteration tunes. */
  standIns: string[];
}

/** What one iteration found for one part. */
export interface Step {
  /** Tokens per unit of time through the place `through`, in the part's subsystem. */
  throughput: number;
  /** The factor on the rates of the part's stand-ins that gives the skeleton the same throughput. */
  scale: number;
}

export interface DecompositionExplanation {
  cut: string[];
  /** False when the question named the cut. */
  proposed: boolean;
  /** The places that could be in a cut. */
  candidates: string[];
  /** Every node outside the cut is in one part. In a part's subsystem it is whole, and the others are reduced. */
  parts: { places: string[]; transitions: string[]; subsystem: DerivedNet }[];
  /** All parts reduced. */
  skeleton: DerivedNet;
  /** A place of the cut, which all these nets share. */
  through: string;
  /** A row an iteration, and in it a step a part. */
  iterations: Step[][];
  /** False in what is published while the iteration runs. */
  converged: boolean;
}

declare module '../../solution.ts' {
  interface Explanations {
    'marked-graph-cut': DecompositionExplanation;
    'dssp-machines': DecompositionExplanation;
    'dssp-siso': DecompositionExplanation;
  }
}
