import { type Failure, toFailure } from '../errors.ts';
import type { Context, Question } from '../methods/method.ts';
import type { Solution } from '../methods/solution.ts';
import { solve } from '../methods/solve.ts';
import { compileNet, problemsError, withParameters } from '../net/compile.ts';
import type { Net } from '../net/schema.ts';
import { FiringRule } from '../states/firingRule.ts';
import { structureKey } from '../states/structureKey.ts';
import { Cancelled } from '../task.ts';
import { formatCount } from '../text.ts';
import { gridCells, snake } from './sweepOrder.ts';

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

type Asked = Question & { method?: string };

export async function solvePoint(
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

/** One point for each combination of one or two axes, the last axis running fastest. */
export async function sweep(net: Net, axes: Axis[], question: Asked, context: Context): Promise<Point[]> {
  const cells = gridCells(axes.map(({ values }) => values.length));
  const outer = axes.length > 1 && reshapes(net, axes[1]) && !reshapes(net, axes[0]) ? 1 : 0;
  const points = new Map<number[], Point>();
  for (const cell of snake(cells, outer)) {
    const detail = `point ${formatCount(points.size + 1)} of ${formatCount(cells.length)}`;
    await context.task.pause({ stage: 'Sweeping', detail, fraction: points.size / cells.length });
    const parameters = new Map(axes.map(({ name, values }, axis) => [name, values[cell[axis]]]));
    points.set(cell, await solvePoint(net, parameters, question, context));
  }
  return cells.flatMap((cell) => points.get(cell) ?? []);
}

/** Whether the state graph changes along the axis. Such an axis should run slowest. */
function reshapes(net: Net, { name, values }: Axis): boolean {
  const keys = values.slice(-2).map((value) => {
    const { model } = compileNet(withParameters(net, new Map([[name, value]])));
    return model && structureKey(new FiringRule(model));
  });
  return new Set(keys).size > 1;
}
