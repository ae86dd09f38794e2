import { SemiflowError } from '../../errors.ts';
import { measureOf } from '../../methods/measures.ts';
import type { Context, Question } from '../../methods/method.ts';
import { estimateOf, type Kind, type ResultRef } from '../../methods/solution.ts';
import { methodById, solve } from '../../methods/solve.ts';
import type { Model } from '../../net/model.ts';
import { wholeParameters } from '../../net/wholeParameters.ts';
import { FiringRule } from '../../states/firingRule.ts';
import { byDifferences, noiseOf } from './differences.ts';
import { thresholdParameters } from './thresholds.ts';

export interface SensitivityEntry {
  kind: 'rate' | 'weight' | 'parameter';
  /** Of the transition or parameter. */
  name: string;
  derivative: number;
  /** The result's relative change for a relative change of this number. 0 when the result is 0. */
  elasticity: number;
  /** The transition has no single rate or weight, so the derivative is by a factor that speeds it up. */
  byFactor?: boolean;
}

export interface Sensitivity {
  value: number;
  kind: Kind;
  by: 'adjoint' | 'differences';
  /** By simulation, about how far chance alone may have moved each elasticity. */
  noise?: number;
  /** The largest elasticities first. */
  entries: SensitivityEntry[];
  /** Where there is no derivative, as at a rate of 0 or a threshold, which change what the net can do. */
  undefinedFor: Pick<SensitivityEntry, 'kind' | 'name'>[];
}

/** The derivative of one result by every rate, weight and real parameter. */
export async function sensitivity(
  model: Model,
  result: ResultRef,
  question: Question & { method?: string; parametersOnly?: boolean },
  context: Context,
): Promise<Sensitivity> {
  const solution = await solve(model, question, context);
  const value = estimateOf(solution, result)?.value;
  if (value === undefined || !Number.isFinite(value)) {
    const reason =
      solution.measures.get(result.name)?.reason ?? (value ? 'it is infinite' : 'the method gives no value for it');
    throw new SemiflowError('not-applicable', `${result.name} has no derivatives: ${reason.replace(/\.$/, '')}.`);
  }
  const method = methodById(solution.method);
  const whole = wholeParameters(model.net);
  const parameters = [...model.parameters.keys()].filter((name) => !whole.has(name));
  const thresholds = thresholdParameters(model, measureOf(model, result)?.expression);
  const wanted = {
    parameters: parameters.filter((name) => !thresholds.has(name)),
    transitions: !question.parametersOnly,
  };
  const exact = await (await method.load()).derivatives?.(model, result, question, context);
  const { bySpeed, byParameter } = exact ?? (await byDifferences(model, result, wanted, method, question, context));

  const rule = new FiringRule(model);
  const relative = (change: number) => (value === 0 ? 0 : change / value);
  const stopped = model.transitions.flatMap(({ weight }, t) => (rule.neverFires(t) ? [weight, rule.speed(t)] : []));
  const all = parameters.map((name): SensitivityEntry => {
    const startsOne = stopped.some((quantity) => quantity?.constant === 0 && quantity.slope(name)?.([]));
    const derivative = startsOne || thresholds.has(name) ? NaN : (byParameter.get(name) ?? NaN);
    return {
      kind: 'parameter',
      name,
      derivative,
      elasticity: relative(derivative * (model.parameters.get(name) ?? 0)),
    };
  });
  for (const [t, { name }] of wanted.transitions ? model.transitions.entries() : []) {
    const speed = rule.speed(t)?.constant;
    all.push({
      kind: rule.immediate[t] ? 'weight' : 'rate',
      name,
      derivative: rule.neverFires(t) ? NaN : bySpeed[t] / (speed ?? 1),
      elasticity: relative(bySpeed[t]),
      ...(speed === undefined && { byFactor: true }),
    });
  }
  const isDefined = (entry: SensitivityEntry) => Number.isFinite(entry.derivative);
  return {
    value,
    kind: solution.kind,
    by: exact ? 'adjoint' : 'differences',
    ...(solution.kind === 'simulation' && { noise: noiseOf(estimateOf(solution, result) ?? {}) }),
    entries: all.filter(isDefined).sort((a, b) => Math.abs(b.elasticity) - Math.abs(a.elasticity)),
    undefinedFor: all.filter((entry) => !isDefined(entry)).map(({ kind, name }) => ({ kind, name })),
  };
}
