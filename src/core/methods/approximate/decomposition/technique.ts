import type { Model } from '../../../net/model.ts';
import type { Objection } from '../../../net/objection.ts';
import type { Subnet } from '../../../structure/graph.ts';
import type { PtNet } from '../../../structure/ptNet.ts';
import type { Task } from '../../../task.ts';
import type { Drafter, Piece } from './drafter.ts';
import type { StandIn } from './standIn.ts';

/** Places whose removal leaves the net in pieces. No part lists a place of the cut. */
export interface Cut {
  places: number[];
  parts: Subnet[];
}

/** The two forms of a part. Both have their arcs to and from the cut. */
export interface Part {
  /** As drawn, for its own subsystem, with any implicit nodes that its stand-ins are measured on. */
  whole: Piece;
  /** For the other subsystems and the skeleton. */
  reduced: Piece;
  /** Tokens that start inside the whole part, and in these places of the cut when it is reduced. */
  released?: Map<string, number>;
  standIns: StandIn[];
}

/** What a technique found in a net of its class. It rests on structure alone, so it outlives a change of rates. */
export interface Recognised {
  /** The places that could be in a cut. */
  candidates: number[];
  /** Completes "It cannot be cut at p: ". */
  whyNoCandidate(place: number): string;
  /** Beyond splitting the net, what the technique asks of a cut. */
  cutObjections?(cut: Cut): Objection[];
  propose(task: Task): Promise<number[]>;
  partsOf(cut: Cut, drafter: Drafter, task: Task): Promise<Part[]>;
}

/** A way to cut and reduce nets of one class. The iteration is the same for all. */
export interface Technique {
  id: 'marked-graph-cut' | 'dssp-machines' | 'dssp-siso';
  /** Of `model`, it may read only which transitions are immediate. */
  recognise(net: PtNet, model: Model, task: Task): Promise<Recognised | Objection[]>;
}
