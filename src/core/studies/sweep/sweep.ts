import { type Failure, toFailure } from '../../errors.ts';
import type { Context } from '../../methods/method.ts';
import type { Solution } from '../../methods/solution.ts';
import { type Asked, solve } from '../../methods/solve.ts';
import { compileNet, problemsError, withParameters } from '../../net/compile.ts';
import type { Net } from '../../net/schema.ts';
import { FiringRule } from '../../states/firingRule.ts';
import { structureKey } from '../../states/structureKey.ts';
import { Cancelled } from '../../task.ts';
import { gridCells, snake } from './sweepOrder.ts';
import { POOLED_STATES } from './sweepRange.ts';

/** Names a `Stretch` among the jobs of a farm. */
export const STRETCH_JOB = 'sweep';
/** Another thread has to start and explore the net, which only this much work repays. */
const LEAST_STRETCH_MS = 750;
const LEAST_STRETCH_POINTS = 6;

export interface Axis {
  name: string;
  values: number[];
}

/** The answer for some values of the parameters, or why there is none. */
export interface Point {
  parameters: ReadonlyMap<string, number>;
  solution?: Solution;
  error?: Failure;
}

async function solvePoint(
  net: Net,
  parameters: ReadonlyMap<string, number>,
  question: Asked,
  context: Context,
): Promise<Point> {
  const { model, problems } = compileNet(withParameters(net, parameters));
  try {
    if (!model) throw problemsError(problems);
    const solution = await solve(model, question, context);
    // A measure may be faulty at these values alone.
    const measures = new Map(solution.measures);
    for (const { subject, reason } of problems) measures.set(subject.key, { reason });
    return { parameters, solution: { ...solution, measures } };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { parameters, error: toFailure(error) };
  }
}

/** A run of neighbouring points, as plain data for another thread. */
export interface Stretch {
  net: Net;
  question: Asked;
  values: Point['parameters'][];
}

export async function solveStretch({ net, question, values }: Stretch, context: Context): Promise<Point[]> {
  const points: Point[] = [];
  for (const parameters of values) {
    if (context.task.due) await context.task.pause({ stage: 'Sweeping', fraction: points.length / values.length });
    points.push(await solvePoint(net, parameters, question, context));
  }
  return points;
}

/** One point for each combination of one or two axes, the last axis running fastest. */
export async function sweep(net: Net, axes: Axis[], question: Asked, context: Context): Promise<Point[]> {
  const cells = gridCells(axes.map(({ values }) => values.length));
  const reshaping = axes.findIndex((axis) => reshapes(net, axis));
  const order = snake(cells, Math.max(0, reshaping));
  const values = order.map((cell) => new Map(axes.map(({ name, values }, axis) => [name, values[cell[axis]]])));
  const stretch = (from: number, to: number): Stretch => ({ net, question, values: values.slice(from, to) });

  // The first point explores the net, and the second shows what each of the others will cost.
  const points = await solveStretch(stretch(0, 1), context);
  const began = Date.now();
  points.push(...(await solveStretch(stretch(1, 2), context)));
  const left = values.length - points.length;
  const { solution } = points[points.length - 1];
  // Where the state graph changes, nobody knows how much memory a thread would take.
  const states = reshaping < 0 ? solution?.states : undefined;
  const worthwhile = Math.min((left * (Date.now() - began)) / LEAST_STRETCH_MS, left / LEAST_STRETCH_POINTS);
  const threads = Math.floor(
    Math.min(1 + (context.farm?.width ?? 0), worthwhile, POOLED_STATES / (states ?? Infinity)),
  );
  const parts = Math.max(1, threads);
  const edge = (part: number) => points.length + Math.round((part * left) / parts);
  const [own, ...others] = Array.from({ length: parts }, (_, part) => stretch(edge(part), edge(part + 1)));
  const jobs = others.map((other) => context.farm?.start(STRETCH_JOB, other));
  try {
    points.push(...(await solveStretch(own, context)));
    for (const [index, job] of jobs.entries()) {
      points.push(...(((await job?.answer) as Point[] | undefined) ?? (await solveStretch(others[index], context))));
    }
  } finally {
    for (const job of jobs) job?.cancel();
  }
  const byCell = new Map(order.map((cell, index) => [cell, points[index]]));
  return cells.flatMap((cell) => byCell.get(cell) ?? []);
}

/** Whether the state graph changes along the axis. Such an axis should run slowest. */
function reshapes(net: Net, { name, values }: Axis): boolean {
  const keys = values.slice(-2).map((value) => {
    const { model } = compileNet(withParameters(net, new Map([[name, value]])));
    return model && structureKey(new FiringRule(model));
  });
  return new Set(keys).size > 1;
}
