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

/** The half-width of the 95 % interval of an elasticity, if both solutions are as precise as this one. */
export function noiseOf({ value = 0, lower = NaN, upper = NaN }: Estimate): number {
  return (upper - lower) / 2 / Math.abs(value) / (Math.SQRT2 * STEP.simulation);
}

/** Central differences, two solutions for each rate and parameter. NaN where one of the two does not exist. */
export async function byDifferences(
  model: Model,
  result: ResultRef,
  wanted: { parameters: string[]; transitions: boolean },
  method: Method,
  question: Question,
  { task, workspace }: Context,
): Promise<Derivatives> {
  const step = STEP[method.kind];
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
    return ((await valueFor(scaled(1 + step))) - (await valueFor(scaled(1 - step)))) / (2 * step);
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
