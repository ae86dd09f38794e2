// A result as a rational function of the parameters: the balance equations, solved in polynomials.
import { SemiflowError, StateLimitError } from '../../errors.ts';
import { measureOf } from '../../methods/measures.ts';
import type { ResultRef } from '../../methods/solution.ts';
import { limitsOf } from '../../methods/stateSpace.ts';
import { type Expression, nodesOf } from '../../net/expressions/syntax.ts';
import type { Model, ModelMeasure, Term } from '../../net/model.ts';
import { type Fraction, fractionOf, multiply, NOTHING } from '../../numerics/symbolic/fraction.ts';
import { MOST_VARIABLES, Ring, TooLarge } from '../../numerics/symbolic/ring.ts';
import { Explorer, type StateGraph } from '../../states/explorer.ts';
import { FiringRule } from '../../states/firingRule.ts';
import type { Task } from '../../task.ts';
import { counted, listNames } from '../../text.ts';
import { ExactChain } from './exactChain.ts';
import { type Formula, written } from './formulaText.ts';
import { countingParameters, parametersIn, Symbols, structuralParameters } from './symbols.ts';

const MOST = { states: 120, steps: 2e7, terms: 400 };
const ADVICE = 'Try fewer tokens, or numbers in place of some parameters.';

export async function formulaOf(model: Model, result: ResultRef, task: Task): Promise<Formula> {
  requireMarkovian(model);
  const measure = measureOf(model, result);
  if (!measure) throw new SemiflowError('invalid-net', `${result.name} is faulty, or is not in the net.`);
  const rule = new FiringRule(model);
  try {
    const graph = await new Explorer(rule).explore(limitsOf({ maxStates: MOST.states }), task);
    const { free, held } = sortParameters(rule, graph, measure);
    if (free.length > MOST_VARIABLES) {
      throw new SemiflowError(
        'limit',
        `A formula takes up to ${MOST_VARIABLES} parameters, and this has ${free.length}.`,
      );
    }
    const symbols = new Symbols(new Ring(free.length, MOST.steps), free, model);
    const fraction = await solveMeasure(measure, rule, graph, symbols, task);
    const size = fraction[0].size + fraction[1].size;
    if (size > MOST.terms) {
      throw new SemiflowError(
        'limit',
        `The formula has ${counted(size, 'term')}, and up to ${MOST.terms} are written. ${ADVICE}`,
      );
    }
    return written(symbols.ring, fraction, free, held);
  } catch (error) {
    if (error instanceof StateLimitError) {
      throw new SemiflowError(
        'limit',
        `Formulas are found for up to ${MOST.states} states, and this net has more. Try fewer tokens.`,
      );
    }
    if (error instanceof TooLarge)
      throw new SemiflowError('limit', `The formula grows past the size budget. ${ADVICE}`);
    throw error;
  }
}

function requireMarkovian({ net, transitions }: Model): void {
  if (net.untimed || net.firing === 'three-phase') {
    throw new SemiflowError('not-applicable', 'Formulas are found for timed nets with atomic firing.');
  }
  const others = transitions.filter(({ delay }) => delay.type !== 'exponential' && delay.type !== 'immediate');
  const names = others.map(({ name }) => name);
  if (!names.length) return;
  throw new SemiflowError(
    'not-applicable',
    `A formula needs exponential or immediate transitions, unlike ${listNames(names)}.`,
    names,
  );
}

/** A parameter is held at its value where another value would give other states or other firings. */
function sortParameters(rule: FiringRule, graph: StateGraph, measure: ModelMeasure) {
  const { model } = rule;
  const speedOf = (t: number) => rule.speed(t)?.expression ?? [];
  const expressions = [measure.expression, ...model.transitions.flatMap((_, t) => speedOf(t))];
  // A rate that is 0 for want of tokens, like μ · #queue, is 0 for all values. Any other 0 may not stay so.
  const stalled = graph.labels.flatMap(({ transition, witness, stalled }) => {
    if (!stalled) return [];
    const marking = graph.markings.read(witness);
    return [speedOf(transition)].flat().filter((speed) => {
      const counting = countingParameters(speed);
      const names = [...new Set(parametersIn(speed))].filter((name) => !counting.includes(name));
      const symbols = new Symbols(new Ring(names.length, MOST.steps), names, model);
      return symbols.exact(speed, { ...speedSetting(rule, transition), marking })[0].size;
    });
  });
  const stopped = model.transitions.flatMap(({ weight }, t) => {
    const speed = rule.speed(t);
    const mayStop = [speed, weight].filter((one) => one?.constant === 0 || (one !== speed && one?.reads.length));
    return mayStop.flatMap((one) => one?.expression ?? []);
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

function speedSetting({ model, immediate }: FiringRule, t: number) {
  const { name } = model.transitions[t];
  return { title: `The ${immediate[t] ? 'weight' : 'rate'} of ${name}`, nodes: [name] };
}

async function solveMeasure(measure: ModelMeasure, rule: FiringRule, graph: StateGraph, symbols: Symbols, task: Task) {
  const { ring } = symbols;
  const intensities = graph.labels.map(({ transition: t, witness, stalled }) => {
    const [speed, marking] = [rule.speed(t), graph.markings.read(witness)];
    if (stalled || !speed) return NOTHING;
    const one = symbols.exact(speed.expression, { ...speedSetting(rule, t), marking });
    return multiply(ring, one, fractionOf(ring, rule.clocks(t, marking)));
  });
  const chain = new ExactChain(ring, graph, intensities, task);
  const setting = { title: `The measure ${measure.name}`, nodes: [] };
  const isDead = (state: number) => graph.start[state] === graph.start[state + 1];

  const solveTerm = async (term: Term): Promise<Fraction> => {
    if (term.letter === 'X') return chain.longRunMean((state) => chain.rateOf(state, (_, t) => t === term.transition));
    const { expression, at } = term.operand;
    if (term.letter === 'P' || term.letter === 'E') {
      return chain.longRunMean((state) => {
        if (graph.vanishing[state]) return NOTHING;
        return symbols.exact(expression, { ...setting, marking: graph.markings.read(state), dead: isDead(state) });
      });
    }
    const { chance, meanTime } = await chain.passage((state) => at(graph.markings.read(state), isDead(state)) !== 0);
    if (term.letter === 'F') return chance;
    if (meanTime) return meanTime();
    throw new SemiflowError(
      'not-applicable',
      `A mean time in ${measure.name} is infinite: its condition may never hold.`,
    );
  };
  const leaves = [...nodesOf(measure.expression)].filter(({ type }) => type === 'term' || type === 'throughput');
  const terms = new Map<Expression, Fraction>();
  for (const [at, leaf] of leaves.entries()) terms.set(leaf, await solveTerm(measure.terms[at]));
  return symbols.exact(measure.expression, { ...setting, terms });
}
