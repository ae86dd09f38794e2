import type { Model } from '../net/model.ts';
import type { Objection } from '../net/objection.ts';
import type { Task } from '../task.ts';
import type { Kind, ResultRef, Solution } from './solution.ts';
import type { Workspace } from './workspace.ts';

export const DEFAULT_MAX_STATES = 2_000_000;

/** What is asked beyond the net itself. A method reads the entries that concern it. */
export interface Question {
  /** Results at this time instead of in the long run. */
  time?: number;
  maxStates?: number;
  /** Bytes that a state space may take. */
  maxMemory?: number;
  /** Names of the places where a decomposition cuts the net. */
  cut?: string[];
  seed?: number;
  /** The wanted relative half-width of 95 % intervals. */
  precision?: number;
  /** The firings that a simulation may take. By default it follows from the precision. */
  maxFirings?: number;
}

/** Other cores, which do plain-data jobs through a method's `work`. */
export interface Farm {
  /** How many jobs it does at once. */
  width: number;
  /** The answer never rejects. It is undefined after any trouble, which the caller then meets by doing the job itself. */
  start(method: string, job: unknown): { answer: Promise<unknown>; cancel(): void };
}

export interface Context {
  task: Task;
  /** Survives from one run to the next, cancelled ones too. */
  workspace: Workspace;
  /** Offers numbers that are still settling. Absent when nobody watches, so that none need be made. */
  publish?(unsettled: Solution): void;
  /** It may change how soon an answer comes, but never the answer. */
  farm?: Farm;
}

/** Of one result. NaN where there is none. */
export interface Derivatives {
  /** By transition, the derivative by a factor on its rate or weight, at 1. */
  bySpeed: Float64Array;
  byParameter: Map<string, number>;
}

/** Every analysis that yields numbers has this shape; panels, commands and studies know no other. */
export interface Analysis {
  /** Every reason why it does not apply, found without solving. None means that `run` may be called. */
  objections(model: Model, question: Question, context: Context): Promise<Objection[]>;
  /** Throws a `SemiflowError` for what only running reveals, and `Cancelled` when the task is. */
  run(model: Model, question: Question, context: Context): Promise<Solution>;
  /** What `run` gives at each of the rising times, but in one pass. */
  overTime?(model: Model, times: number[], question: Question, context: Context): Promise<Solution[]>;
  /** Exact derivatives where it can give them; studies take differences otherwise. */
  derivatives?(model: Model, result: ResultRef, question: Question, context: Context): Promise<Derivatives | undefined>;
  /** Does a job that it gave to a `Farm`. */
  work?(job: unknown, context: Context): Promise<unknown>;
}

/** An entry in the list of methods. Its code is fetched only when it is asked something. */
export interface Method {
  id: string;
  kind: Kind;
  title: string;
  /** One sentence on what it does. */
  summary: string;
  /** It lists no states of the whole net and draws no samples, so it answers at once whatever the tokens. */
  structural?: boolean;
  /** The id of a method whose nets it takes too. Where neither applies, its own objections are those that matter. */
  generalises?: string;
  load(): Promise<Analysis>;
}
