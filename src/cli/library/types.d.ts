/**
 * Semiflow's engine for scripts. Results are plain JSON, in the shapes that the command line prints.
 * Where there is no answer, a function throws a `Refusal`.
 */

/** A net in Semiflow's file format: `JSON.stringify` makes a file of it. */
export interface Net {
  format: 'semiflow';
  version: number;
  name?: string;
  parameters?: Item<{ name: string; value: number }>[];
  places: Item<{ name: string; tokens?: number | string }>[];
  transitions: Item<{ name: string; delay: Item<{ type: string }> }>[];
  arcs: Item<{ from: string; to: string }>[];
  measures?: { name: string; expression: string }[];
  [more: string]: unknown;
}

type Item<Known> = Known & { [more: string]: unknown };

export interface Refusal extends Error {
  name: 'SemiflowError';
  /** As on the command line: `invalid-file`, `invalid-net`, `not-applicable`, `limit` and others. */
  code: string;
  /** The places and transitions at fault. */
  nodes: string[];
}

export interface ReadOptions {
  /** Which net of a file that has several: its name, or its number from 1. */
  page?: string | number;
  /** The tool that wrote a stochastic PNML file. */
  dialect?: 'prom' | 'pm4py';
  /** The content of the .def file that goes with a GreatSPN .net. */
  definitions?: string | Uint8Array;
}

/** Reads the content of a file in any format that Semiflow imports. The warnings say what was assumed or lost. */
export function readNet(content: string | Uint8Array, options?: ReadOptions): { net: Net; warnings: string[] };

export interface SolveOptions {
  /** Other values for parameters. */
  set?: Record<string, number>;
  /** Expressions by name, which add to the net's measures or replace them. */
  measures?: Record<string, string>;
  /** Without it, the best method that applies. */
  method?: string;
  /** Results at this time, not in the long run. */
  time?: number;
  maxStates?: number;
  /** The places where a decomposition cuts the net. */
  cut?: string[];
  seed?: number;
  /** The wanted half-width of a simulation's 95 % intervals, as a share of the value. */
  precision?: number;
}

/** JSON has no infinite number. `Number(quantity)` reads either form. */
export type Quantity = number | 'Infinity' | '-Infinity';

/** What a method cannot give is left out. */
export interface Estimate {
  value?: Quantity;
  lower?: Quantity;
  upper?: Quantity;
}

export interface Solution {
  method: string;
  kind: 'exact' | 'bounds' | 'approximation' | 'simulation';
  /** Tangible states of the largest chain that was solved. */
  states?: number;
  /** The estimate is of the mean number of tokens. */
  places: Record<
    string,
    Estimate & {
      utilisation?: number;
      waitingTime?: Quantity;
      turnaroundTime?: Quantity;
      distribution?: { tokens: number[]; probabilities: number[] };
    }
  >;
  /** The estimate is of the throughput. */
  transitions: Record<string, Estimate & { utilisation?: number; busyServers?: Quantity }>;
  /** A measure without a number has a `reason`. */
  measures: Record<string, Estimate & { reason?: string }>;
  /** Present when the net can die. */
  timeToDeadlock?: { mean: Quantity; probability: number };
  warnings: string[];
}

/** What `semiflow solve --json` prints. */
export function solve(net: Net, options?: SolveOptions): Promise<Solution>;

export interface CheckOptions extends Pick<SolveOptions, 'set' | 'maxStates'> {
  /** Ignore delays, weights and priorities. */
  untimed?: boolean;
}

/** A reachable marking without its empty places, and a shortest way there. */
export interface Witness {
  marking: Record<string, number>;
  length: number;
  /** Absent when the firings are too many to list. */
  sequence?: string[];
}

/** Null is undecided. */
export interface Findings {
  classes: string[];
  pSemiflows: Record<string, number>[];
  tSemiflows: Record<string, number>[];
  /** Which of those three lists may lack something. */
  partial: { classes: boolean; pSemiflows: boolean; tSemiflows: boolean };
  untimed: boolean;
  markings: Quantity | null;
  edges: Quantity | null;
  explored: number;
  bounded: boolean | null;
  maxTokens: Quantity | null;
  deadlock: boolean | null;
  deadMarkings: number | null;
  live: boolean | null;
  reversible: boolean | null;
  homeStates: number | null;
  terminalClasses: number | null;
  places: Record<string, { bound: Quantity | null; atLeast: number }>;
  transitions: Record<string, { live: boolean | null; fires: boolean | null; witness?: Witness }>;
  witnesses: {
    unbounded?: Witness & { repeated: number };
    deadlock?: Witness;
    notLive?: Witness & { transition: string };
    notReversible?: Witness;
  };
  warnings: string[];
}

/** What `semiflow check --json` prints. */
export function check(net: Net, options?: CheckOptions): Promise<Findings>;
