import type { Model, ModelMeasure, Term } from '../../../net/model.ts';
import type { Chain } from '../../../states/chain.ts';
import { forEachMarking, observeFirings, observeMarkings } from '../../../states/observe.ts';
import type { Task } from '../../../task.ts';
import type { Derivatives } from '../../method.ts';
import { Gradient } from './gradients.ts';
import { longRunOf } from './longRun.ts';
import { passageOf } from './passage.ts';

/** The error of an elasticity beyond which differences do better, as on extremely stiff chains. */
const MAX_NOISE = 1e-7;

/**
 * All derivatives of a measure from one adjoint system, however many rates there are: its `P`, `E` and `X` terms are
 * linearised into a single reward. Each `F` or `T` term takes a system of its own.
 */
export async function adjointDerivatives(
  chain: Chain,
  measure: ModelMeasure,
  task: Task,
): Promise<Derivatives | undefined> {
  const { model } = chain.rule;
  const { labels } = chain.states;
  const { distribution } = (await longRunOf(chain, task)).longRun;
  const values = await termValues(chain, measure.terms, distribution, task);
  const result = measure.combine(values);
  if ('reason' in result || !Number.isFinite(result.value)) return undefined;

  const gradient = new Gradient(labels.length, task);
  const byParameter = new Map([...model.parameters.keys()].map((name) => [name, measure.slope(values, name)]));
  const income = new Float64Array(chain.graph.size);
  const prizes = new Float64Array(labels.length);
  let hasLongRunTerm = false;
  for (const [index, term] of measure.terms.entries()) {
    const factor = measure.slope(values, index);
    if (factor === 0) continue;
    if (term.letter === 'F' || term.letter === 'T') {
      const { course } = await passageOf(chain, term.operand.at, task);
      // A sure passage has a probability that cannot move, and an unsure one an infinite time.
      if (course?.chain.states.mayMiss === (term.letter === 'F')) {
        await gradient.addPassage(course, term.letter === 'T' ? factor : 0, term.letter === 'F' ? factor : 0);
      }
      continue;
    }
    hasLongRunTerm = true;
    if (term.letter === 'X') {
      for (const [label, { transition }] of labels.entries())
        if (transition === term.transition) prizes[label] += factor;
      continue;
    }
    const slopes = [...byParameter.keys()].flatMap((name) => {
      const slope = term.operand.slope(name);
      return slope ? [{ name, slope, mean: 0 }] : [];
    });
    await forEachMarking(chain, task, (marking, at, dead) => {
      if (distribution[at] === 0) return;
      income[at] += factor * term.operand.at(marking, dead);
      for (const entry of slopes) entry.mean += distribution[at] * entry.slope(marking, dead);
    });
    for (const { name, mean } of slopes) byParameter.set(name, (byParameter.get(name) ?? 0) + factor * mean);
  }
  if (hasLongRunTerm) await gradient.addLongRun(chain, income, prizes);
  if (!gradient.complete || gradient.noise > MAX_NOISE * (Math.abs(result.value) || 1)) return undefined;
  return chainRule(chain, model, gradient.byLabel, byParameter);
}

async function termValues(chain: Chain, terms: Term[], distribution: Float64Array, task: Task): Promise<number[]> {
  const { throughput } = await observeFirings(chain, distribution, task);
  const values: number[] = [];
  for (const term of terms) {
    if (term.letter === 'X') values.push(throughput[term.transition]);
    else if (term.letter === 'F') values.push((await passageOf(chain, term.operand.at, task)).probability);
    else if (term.letter === 'T') values.push((await passageOf(chain, term.operand.at, task)).meanTime);
    else values.push((await observeMarkings(chain, distribution, [term.operand], task)).means[0]);
  }
  return values;
}

function chainRule(
  { rule, states, intensities }: Chain,
  model: Model,
  byLabel: Float64Array,
  byParameter: Map<string, number>,
): Derivatives {
  const names = [...byParameter.keys()];
  const slopes = model.transitions.map((_, t) => names.map((name) => rule.speed(t)?.slope(name)));
  const bySpeed = new Float64Array(model.transitions.length);
  const sums = names.map((name) => byParameter.get(name) ?? 0);
  const marking = states.markings.read(0);
  for (const [label, { transition, witness, stalled }] of states.labels.entries()) {
    states.markings.read(witness, marking);
    bySpeed[transition] += byLabel[label] * intensities[label];
    slopes[transition].forEach((slopeOf, at) => {
      const slope = slopeOf?.(marking) ?? 0;
      // A firing that the parameter would set going has no edge to measure on.
      if (slope !== 0) sums[at] += stalled ? NaN : byLabel[label] * slope * rule.clocks(transition, marking);
    });
  }
  return { bySpeed, byParameter: new Map(names.map((name, at) => [name, sums[at]])) };
}
