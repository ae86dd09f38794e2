import type { Expression } from '../../net/expressions/syntax.ts';
import { type ModelMeasure, ownModelOf } from '../../net/model.ts';
import { Ring } from '../../numerics/symbolic/ring.ts';
import type { StateGraph } from '../../states/explorer.ts';
import type { FiringRule } from '../../states/firingRule.ts';
import { phaseOf } from '../../states/threePhase/phaseOf.ts';
import { stageRates } from './stageRates.ts';
import { countingParameters, parametersIn, Symbols, structuralParameters } from './symbols.ts';

/** A transition's rate or weight. A start in three phases also tests that its rate is above 0, as a formula assumes. */
export function speedOf(rule: FiringRule, t: number): Expression | undefined {
  const { phase, transition = t } = phaseOf(rule.model, t) ?? {};
  if (phase !== 'start') return rule.speed(t)?.expression;
  const { delay, weight } = ownModelOf(rule.model).transitions[transition];
  return (delay.type === 'exponential' && delay.rate.reads.length ? rule.speed(t) : weight)?.expression;
}

export function speedSetting({ model, immediate }: FiringRule, t: number) {
  const { name } = model.transitions[phaseOf(model, t)?.transition ?? t];
  return { title: `The ${immediate[t] ? 'weight' : 'rate'} of ${name}`, nodes: [name] };
}

/** A parameter is held at its value where another value would give other states or other firings. */
export function sortParameters(rule: FiringRule, graph: StateGraph, measure: ModelMeasure, mostSteps: number) {
  const { model } = rule;
  const isZeroOnlyNow = (speed: Expression, t: number, witness: number) => {
    const counting = countingParameters(speed);
    const names = [...new Set(parametersIn(speed))].filter((name) => !counting.includes(name));
    const symbols = new Symbols(new Ring(names.length, mostSteps), names, model);
    return symbols.exact(speed, { ...speedSetting(rule, t), marking: graph.markings.read(witness) })[0].size > 0;
  };
  const stages = model.transitions.map((_, t) => stageRates(model, t));
  const expressions = [
    measure.expression,
    ...model.transitions.flatMap((_, t) => [speedOf(rule, t) ?? [], stages[t].positive].flat()),
  ];
  // A rate that is 0 for want of tokens, like μ · #queue, is 0 for all values. Any other 0 may not stay so.
  const stalled = graph.labels.flatMap(({ transition: t, witness, stalled }) => {
    const speed = stalled && speedOf(rule, t);
    return speed && isZeroOnlyNow(speed, t, witness) ? speed : [];
  });
  const stopped = model.transitions.flatMap(({ weight }, t) => {
    const speed = rule.speed(t);
    const mayStop = [speed, weight].filter((one) => one?.constant === 0 || (one !== speed && one?.reads.length));
    return [
      ...mayStop.flatMap((one) => one?.expression ?? []),
      ...stages[t].zero.filter((rate) => isZeroOnlyNow(rate, t, 0)),
    ];
  });
  const fixed = new Set([
    ...structuralParameters(model),
    ...expressions.flatMap(countingParameters),
    ...[...stalled, ...stopped].flatMap(parametersIn),
  ]);
  const used = new Set(expressions.flatMap(parametersIn));
  return {
    free: [...model.parameters.keys()].filter((name) => used.has(name) && !fixed.has(name)),
    held: new Map([...model.parameters].filter(([name]) => fixed.has(name))),
  };
}
