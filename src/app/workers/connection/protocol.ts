import type { Failure } from '../../../core/errors.ts';
import type { Context } from '../../../core/methods/method.ts';
import type { Solution } from '../../../core/methods/solution.ts';
import type { Progress } from '../../../core/task.ts';
import type { Packed } from './netRelay.ts';

/** What a worker can be asked, by name. Requests and answers are plain data. */
export type Endpoints = Record<string, (request: never, context: Context) => Promise<unknown>>;

export type Outcome<Answer> =
  | { status: 'done'; answer: Answer; milliseconds: number }
  | { status: 'failed'; failure: Failure }
  | { status: 'cancelled' }
  | { status: 'died'; reason: string };

/** Word from a job that is still running. */
export type Report = { progress: Progress } | { unsettled: Solution };

export interface JobOrder extends Packed {
  id: number;
  endpoint: string;
  /** Whether anybody looks at numbers that are still settling. */
  watched: boolean;
}

/** The object that every worker exposes through Comlink. */
export interface WorkerApi {
  /** Returns the name of a lock that the worker holds for as long as it lives, where the browser has locks. */
  connect(onReport: (id: number, report: Report) => void): Promise<string | undefined>;
  run(order: JobOrder): Promise<Outcome<unknown>>;
  cancel(id: number): void;
}
