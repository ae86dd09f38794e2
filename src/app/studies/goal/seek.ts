import { type Goal, type Sought, seekGoal } from '../../../core/studies/goal/goal.ts';
import { SCAN_POINTS } from '../../../core/studies/goal/goalSearch.ts';
import { type Span, spreadValues } from '../../../core/studies/sweep/sweepRange.ts';
import type { Datum } from '../../ui/charts/marks.tsx';
import type { Study } from '../../workers/endpoints/studyEndpoints.ts';
import { solvePoints } from '../asking/points.ts';
import { datumOf, type ResultChoice } from '../frame/resultChoices.ts';

export interface Answer extends Sought {
  /** What it is about, apart from numbers. */
  shape: string;
  goal: Goal;
  data: Map<number, Datum>;
}

/** With no goal, it seeks a round target that lies well inside the result's range. */
export async function seek(
  study: Study,
  name: string,
  span: Span,
  result: ResultChoice,
  given: Goal | undefined,
  signal: AbortSignal,
) {
  const data = new Map<number, Datum>();
  let goal = given;
  const evaluate = async (xs: number[]) => {
    const points = await solvePoints(
      study,
      xs.map((x) => new Map([[name, x]])),
      signal,
    );
    for (const [index, x] of xs.entries()) data.set(x, datumOf(points[index], result));
    return xs.map((x) => heightOf(data.get(x) ?? {}, goal));
  };
  goal ??= { target: roundMiddle(await evaluate(spreadValues(span, SCAN_POINTS))) };
  return { ...(await seekGoal(evaluate, span, goal)), goal, data };
}

/** A simulation cannot tell a value from the target once its interval holds that. */
function heightOf({ value, lower = NaN, upper = NaN, kind }: Datum, goal: Goal | undefined): number | undefined {
  const target = goal && 'target' in goal ? goal.target : NaN;
  return kind === 'simulation' && lower <= target && target <= upper ? target : value;
}

function roundMiddle(values: (number | undefined)[]): number {
  const sorted = values.filter((value): value is number => Number.isFinite(value)).sort((a, b) => a - b);
  const middle = sorted[sorted.length >> 1] ?? 0;
  const rounded = [1, 2, 3, 4].map((digits) => Number(middle.toPrecision(digits)));
  return rounded.find((value) => value > sorted[0] && value < sorted[sorted.length - 1]) ?? rounded[3];
}
