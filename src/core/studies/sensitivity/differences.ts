import { SemiflowError } from '../../errors.ts';
import type { Context, Derivatives, Method, Question } from '../../methods/method.ts';
import { type Estimate, estimateOf, type Kind, type ResultRef } from '../../methods/solution.ts';
import { solveBy } from '../../methods/solve.ts';
import { compileNet, withParameters } from '../../net/compile.ts';
import { withFasterTransition } from '../../net/delays/faster.ts';
import type { Model } from '../../net/model.ts';
import type { Net } from '../../net/schema.ts';

/** Relative steps: the noisier a method's numbers, the wider. */
const STEP: Record<Kind, number> = { exact: 1e-3, bounds: 1e-3, approximation: 1e-2, simulation: 0.1 };

/** A second difference above this share of the values would show in the derivative's fifth digit. */
const MOST_BEND = 1e-5;
const MOST_SHORTENINGS = 4;

/** The half-width of the 95 % interval of an elasticity, if both solutions are as precise as this one. */
export function noiseOf({ value = 0, lower = NaN, upper = NaN }: Estimate): number {
  return (upper - lower) / 2 / Math.abs(value) / (Math.SQRT2 * STEP.simulation);
}

/** Central differences, mostly two solutions for each rate and parameter. NaN where one of the two does not exist. */
export async function byDifferences(
  model: Model,
  result: ResultRef,
  wanted: { parameters: string[]; transitions: boolean },
  method: Method,
  question: Question,
  { task, workspace }: Context,
): Promise<Derivatives> {
  const centre = method.kind === 'exact' ? await solveBy(method, model, question, { task, workspace }) : undefined;
  const valueFor = async (net: Net) => {
    const changed = compileNet(net).model;
    try {
      if (!changed) return NaN;
      return estimateOf(await solveBy(method, changed, question, { task, workspace }), result)?.value ?? NaN;
    } catch (error) {
      if (error instanceof SemiflowError) return NaN;
      throw error;
    }
  };
  const total = wanted.parameters.length + (wanted.transitions ? model.transitions.length : 0);
  let done = 0;
  const byFactor = async (scaled: (factor: number) => Net) => {
    await task.pause({ stage: 'Taking differences', fraction: done++ / total });
    return slopeAtOne(
      (factor) => valueFor(scaled(factor)),
      STEP[method.kind],
      centre && estimateOf(centre, result)?.value,
    );
  };

  const bySpeed = new Float64Array(model.transitions.length).fill(NaN);
  for (const [t, { name }] of wanted.transitions ? model.transitions.entries() : []) {
    bySpeed[t] = await byFactor((factor) => withFasterTransition(model.net, name, factor));
  }
  const byParameter = new Map<string, number>();
  for (const name of wanted.parameters) {
    const value = model.parameters.get(name) ?? 0;
    const unit = Math.abs(value) || 1;
    const shifted = (factor: number) => withParameters(model.net, new Map([[name, value + (factor - 1) * unit]]));
    byParameter.set(name, (await byFactor(shifted)) / unit);
  }
  return { bySpeed, byParameter };
}

/**
 * Given the value in the middle, it shortens the step while the curve bends within it, as a queue's length does near
 * saturation. A change that does not shrink with the step is a jump, and has no slope.
 */
async function slopeAtOne(
  valueAt: (factor: number) => Promise<number>,
  first: number,
  middle: number | undefined,
): Promise<number> {
  for (let shortenings = 0, before = NaN; ; shortenings++) {
    const step = first / 10 ** shortenings;
    const [above, below] = [await valueAt(1 + step), await valueAt(1 - step)];
    const slope = (above - below) / (2 * step);
    if (middle === undefined) return slope;
    const bend = Math.abs(above - 2 * middle + below) / (Math.max(Math.abs(above), Math.abs(below)) || 1);
    const change = Math.abs(above - middle) + Math.abs(below - middle);
    if (bend > MOST_BEND && change > before / 2) return NaN;
    if (bend <= MOST_BEND || shortenings === MOST_SHORTENINGS) return slope;
    before = change;
  }
}
