// A result as a rational function of the parameters: the balance equations, solved in polynomials.
import { SemiflowError, StateLimitError } from '../../errors.ts';
import { MARKOVIAN_DELAYS } from '../../methods/objections.ts';
import { limitsOf } from '../../methods/stateSpace.ts';
import { type Expression, nodesOf } from '../../net/expressions/syntax.ts';
import type { Model, ModelMeasure, Term } from '../../net/model.ts';
import { type Fraction, fractionOf, multiply, NOTHING } from '../../numerics/symbolic/fraction.ts';
import { MOST_VARIABLES, Ring, TooLarge } from '../../numerics/symbolic/ring.ts';
import { Stages, stagesKey } from '../../states/clocks/stages.ts';
import { Explorer, type StateGraph } from '../../states/explorer.ts';
import { FiringRule } from '../../states/firingRule.ts';
import { atomicModelOf } from '../../states/threePhase/atomicModel.ts';
import type { Task } from '../../task.ts';
import { counted, listNames } from '../../text.ts';
import { measureOfTopic, type Topic } from '../explain/topic.ts';
import { ExactChain } from './exactChain.ts';
import { type Formula, written } from './formulaText.ts';
import { sortParameters, speedOf, speedSetting } from './parameters.ts';
import { stageRate } from './stageRates.ts';
import { Symbols } from './symbols.ts';

const MOST = { states: 120, steps: 2e7, terms: 400 };
const LIMITS = limitsOf({ maxStates: MOST.states });
const ADVICE = 'Try fewer tokens, or numbers in place of some parameters.';

export async function formulaOf(own: Model, topic: Topic, task: Task): Promise<Formula> {
  requireMarkovian(own);
  const model = atomicModelOf(own);
  const measure = measureOfTopic(model, topic);
  if (!measure) throw new SemiflowError('invalid-net', `${topic.name} is faulty, or is not in the net.`);
  const rule = new FiringRule(model);
  try {
    const graph = await new Explorer(rule).explore(LIMITS, task);
    const { free, held } = sortParameters(rule, graph, measure, MOST.steps);
    if (free.length > MOST_VARIABLES) {
      throw new SemiflowError(
        'limit',
        `A formula takes up to ${MOST_VARIABLES} parameters, and this has ${free.length}.`,
      );
    }
    const symbols = new Symbols(new Ring(free.length, MOST.steps), free, model);
    const fraction = await solveMeasure(
      measure,
      !!topic.clocks,
      await ratedExactly(rule, graph, symbols, task),
      symbols,
      task,
    );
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
        `Formulas are found for up to ${MOST.states} states, and this net has more. Try fewer tokens or stages.`,
      );
    }
    if (error instanceof TooLarge)
      throw new SemiflowError('limit', `The formula grows past the size budget. ${ADVICE}`);
    throw error;
  }
}

function requireMarkovian({ net, transitions }: Model): void {
  if (net.untimed) throw new SemiflowError('not-applicable', 'An untimed net has no rates to write a formula in.');
  const others = transitions.filter(({ delay }) => !MARKOVIAN_DELAYS.includes(delay.type));
  const names = others.map(({ name }) => name);
  if (!names.length) return;
  throw new SemiflowError(
    'not-applicable',
    `A formula needs immediate, exponential or phase-type delays, unlike ${listNames(names)}.`,
    names,
  );
}

interface Rated {
  graph: StateGraph;
  /** By label. */
  intensities: Fraction[];
}

/** The markings, with the stages of phase-type clocks if there are any, as the Markov chain has them. */
async function ratedExactly(rule: FiringRule, base: StateGraph, symbols: Symbols, task: Task): Promise<Rated> {
  const { ring } = symbols;
  const plain = base.labels.map(({ transition: t, witness, stalled }) => {
    const [speed, marking] = [speedOf(rule, t), base.markings.read(witness)];
    if (stalled || !speed) return NOTHING;
    const one = symbols.exact(speed, { ...speedSetting(rule, t), marking });
    return multiply(ring, one, fractionOf(ring, rule.clocks(t, marking)));
  });
  if (!stagesKey(rule)) return { graph: base, intensities: plain };
  const { widener } = await Stages.over(base, rule, task);
  const graph = await widener.build(LIMITS, task);
  const intensities = widener.steps.map((step) => {
    if ('label' in step) return plain[step.label];
    const rate = stageRate(rule.model.net.transitions[step.transition].delay, step.from, step.to);
    return multiply(ring, symbols.exact(rate, speedSetting(rule, step.transition)), fractionOf(ring, step.count));
  });
  return { graph, intensities };
}

async function solveMeasure(measure: ModelMeasure, isCounted: boolean, rated: Rated, symbols: Symbols, task: Task) {
  const { ring } = symbols;
  const { graph, intensities } = rated;
  const chain = new ExactChain(ring, graph, intensities, task);
  const setting = { title: `The measure ${measure.name}`, nodes: [] };
  const isDead = (state: number) => graph.start[state] === graph.start[state + 1];

  const solveTerm = async (term: Term): Promise<Fraction> => {
    if (term.letter === 'X') return chain.longRunMean((state) => chain.rateOf(state, (_, t) => t === term.transition));
    const { expression, at } = term.operand;
    if (term.letter === 'P' || term.letter === 'E') {
      return chain.longRunMean((state) => {
        if (graph.vanishing[state]) return NOTHING;
        const [marking, dead] = [graph.markings.read(state), isDead(state)];
        // What is only counted, such as a transition's clocks, has no symbols in it.
        if (isCounted) return fractionOf(ring, at(marking, dead));
        return symbols.exact(expression, { ...setting, marking, dead });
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
