import { MAX_TOKENS } from '../../../../net/binding/ranges.ts';
import { meanOf, varianceOf } from '../../../../net/delays/moments.ts';
import { type Expression, nodesOf } from '../../../../net/expressions/syntax.ts';
import { type Objection, objectionBy } from '../../../../net/objection.ts';
import { MAX_TABLE } from '../../../../numerics/convolution/convolution.ts';
import type { Sparse } from '../../../../numerics/integer/vector.ts';
import { FiringRule } from '../../../../states/firingRule.ts';
import { Trends } from '../../../../states/trends/trends.ts';
import type { Layout } from './layout.ts';

/** A holder's speed with 1, 2, … tokens. The last entry repeats; `proportional` is 1, 2, 3, … without end. */
export type Speed = number[] | 'proportional';

/**
 * A product form needs each timed transition to fire at its basic rate times the speeds of the tokens that it takes,
 * with one speed for each holder, whoever takes from it.
 */
export interface Speeds {
  byHolder: Map<number, Speed>;
  /** By transition; the weight of an immediate one. */
  basicRates: number[];
}

interface Consumer {
  t: number;
  takes: Sparse;
  /** The most clocks that it can run. */
  clocks: number;
}

const TOLERANCE = 1e-13;

export const speedAt = (speed: Speed, tokens: number) =>
  speed === 'proportional' ? tokens : speed[Math.min(tokens, speed.length) - 1];

export function speedsOf(layout: Layout, boundOf: (holder: number) => number): Speeds | Objection[] {
  const { model, net } = layout;
  const rule = new FiringRule(model);
  const consumers = [...net.transitions.keys()]
    .filter((t) => !layout.isImmediate(t))
    .map((t): Consumer => {
      const takes = layout.bagOf(net.pre[t]);
      const full = new Map(
        [...takes].map(([holder, weight]) => [holder, Math.max(weight, Math.min(boundOf(holder), MAX_TOKENS))]),
      );
      return { t, takes, clocks: rule.clocks(t, layout.markingOf(full)) };
    });
  const objections = rateObjections(layout, rule, consumers, boundOf);
  if (objections.length) return objections;

  const byHolder = new Map<number, Speed>();
  for (const holder of layout.holders) {
    const own = consumers.filter(({ takes }) => takes.has(holder));
    const speed = speedOf(layout, rule, holder, own, boundOf(holder));
    if (typeof speed !== 'object' || Array.isArray(speed)) byHolder.set(holder, speed);
    else
      objections.push({ message: speed.fault, nodes: [net.places[holder], ...own.map(({ t }) => net.transitions[t])] });
  }
  if (objections.length) return objections;
  const basicRates = model.transitions.map(({ weight }) => weight.constant ?? NaN);
  for (const { t, takes } of consumers) {
    const { delay } = model.transitions[t];
    basicRates[t] = rule.intensity(t, layout.markingOf(takes)) / (delay.type === 'exponential' ? 1 : meanOf(delay));
    for (const [holder, weight] of takes)
      for (let n = 1; n <= weight; n++) basicRates[t] /= speedAt(byHolder.get(holder) ?? [1], n);
  }
  return { byHolder, basicRates };
}

function factorsOf(node: Expression): Expression[] {
  const isProduct = node.type === 'binary' && (node.operator === '*' || node.operator === '/');
  return isProduct ? [...factorsOf(node.left), ...factorsOf(node.right)] : [node];
}

function rateObjections(
  layout: Layout,
  rule: FiringRule,
  consumers: Consumer[],
  boundOf: (holder: number) => number,
): Objection[] {
  const { model, net } = layout;
  const those = (test: (consumer: Consumer) => boolean) => consumers.filter(test).map(({ t }) => net.transitions[t]);
  const holdersIn = (node: Expression) =>
    new Set(
      [...nodesOf(node)].flatMap((part) =>
        part.type === 'place' ? (layout.holderOf(net.places.indexOf(part.name)) ?? []) : [],
      ),
    );
  const isSeparable = ({ t, takes }: Consumer) => {
    const rate = rule.speed(t);
    const read = rate ? factorsOf(rate.expression).map(holdersIn) : [];
    return read.every((holders) => holders.size < 2 && [...holders].every((holder) => takes.has(holder)));
  };
  // Where nobody waits or is interrupted, only the mean of a delay counts. Fixed delays could lock tokens in step.
  const isInsensitive = ({ t, takes, clocks }: Consumer) => {
    const { delay, memory } = model.transitions[t];
    const [[holder, weight] = [], ...others] = takes;
    const isAlone =
      holder !== undefined && !others.length && !consumers.some((other) => other.t !== t && other.takes.has(holder));
    const isRandom = varianceOf(delay) > 0 && meanOf(delay) < Infinity;
    return (
      isAlone && weight === 1 && clocks >= Math.min(boundOf(holder), MAX_TOKENS) && memory !== 'resample' && isRandom
    );
  };
  return [
    ...objectionBy(
      'A delay that is not exponential must be random, with a server for every token and no rival',
      those((consumer) => !rule.speed(consumer.t) && !isInsensitive(consumer)),
    ),
    ...objectionBy(
      'Several servers at a synchronisation',
      those(({ takes, clocks }) => takes.size > 1 && clocks > 1),
    ),
    ...objectionBy(
      'A rate that is no product of one factor for each of its input places',
      those((consumer) => !isSeparable(consumer)),
    ),
  ];
}

function speedOf(
  layout: Layout,
  rule: FiringRule,
  holder: number,
  consumers: Consumer[],
  bound: number,
): Speed | { fault: string } {
  const name = layout.net.places[holder];
  const trends = new Trends(layout.model, holder);
  const isStation = layout.stations.some(({ queue }) => queue === holder);
  const views = consumers
    .map(({ t, takes, clocks }) => {
      const [marking, rate, weight] = [layout.markingOf(takes), rule.speed(t), takes.get(holder) ?? 1];
      const isConstant = !rate || rate.reads.every((place) => layout.holderOf(place) !== holder);
      const trend = isConstant || isStation ? undefined : trends.at(marking).trend(rate.expression);
      const rateSettles = isConstant ? 0 : trend && trend.polynomial.length < 2 ? trend.from : Infinity;
      const isLinear = trend?.polynomial.length === 2 && trend.polynomial[0] === 0 && trend.from <= 1;
      return {
        weight,
        settles: weight === 1 || (isConstant && clocks === 1) ? Math.max(clocks, rateSettles) : Infinity,
        isProportional: weight === 1 && (isConstant ? clocks === MAX_TOKENS : isLinear && clocks === 1),
        intensityAt(tokens: number) {
          layout.setCount(marking, holder, tokens);
          return rule.intensity(t, marking);
        },
      };
    })
    .sort((a, b) => a.weight - b.weight);
  if (views.length && views.every(({ isProportional }) => isProportional) && bound === Infinity) return 'proportional';
  const length = Math.max(
    1,
    ...views.map(({ weight, settles }) => Math.max(weight, Math.min(bound, settles + weight))),
  );
  if (length > MAX_TABLE) return { fault: `The rates at ${name} keep changing over too many tokens.` };

  const speed = new Array<number>(length).fill(1);
  const product = (from: number, to: number) => speed.slice(from, to).reduce((total, factor) => total * factor, 1);
  for (const [rank, { weight, intensityAt }] of views.entries()) {
    const basic = intensityAt(weight) / product(0, weight);
    for (let tokens = weight; tokens <= length; tokens++) {
      const needed = intensityAt(tokens) / basic / product(tokens - weight, tokens - 1);
      if (!(needed > 0)) return { fault: `A rate is 0 with ${tokens} in ${name}.` };
      if (rank === 0) speed[tokens - 1] = needed;
      else if (tokens <= bound && Math.abs(needed / speed[tokens - 1] - 1) > TOLERANCE) {
        return {
          fault: `The transitions that take from ${name} do not speed up alike as it fills: their servers or rates differ.`,
        };
      }
    }
  }
  // An unbounded holder's tail must begin where its clocks have settled too.
  if (bound === Infinity) return speed;
  return speed.slice(0, speed.findLastIndex((factor) => factor !== speed.at(-1)) + 2);
}
