import { SemiflowError } from '../../errors.ts';
import { requireModel } from '../../net/compile.ts';
import type { Marking, Model, ModelMeasure, Term } from '../../net/model.ts';
import { FiringRule } from '../firingRule.ts';
import { type Split, splitNet } from './splitNet.ts';

const atomicModels = new WeakMap<Model, Model>();

const isPassage = ({ letter }: Term) => letter === 'F' || letter === 'T';

/**
 * The model that the firing rule runs: the same one, unless it fires in three phases. Then the net's own places and
 * transitions keep their indices and the added ones follow, so its measures hold as they are. A timed transition's
 * index is that of its end, whose clocks are its firings in progress.
 */
export function atomicModelOf(model: Model): Model {
  if (model.net.firing === 'atomic' || model.net.untimed) return model;
  const atomic = atomicModels.get(model) ?? split(model);
  atomicModels.set(model, atomic);
  return atomic;
}

function split(own: Model): Model {
  const hasPassages = own.measures.some(({ terms }) => terms.some(isPassage));
  const { net, splits } = splitNet(own, hasPassages);
  const model = requireModel(net);
  const placeIndex = new Map(model.places.map(({ name }, place) => [name, place]));
  const firingPlaces = own.transitions.map(({ name }) => placeIndex.get(splits.get(name)?.firing ?? '') ?? -1);
  for (const [name, parts] of splits) requireEqualShares(model, name, parts, placeIndex);
  const measures = hasPassages ? blindBetweenStarts(own, model) : own.measures;
  return { ...model, measures, threePhase: { own, firingPlaces } };
}

/** What firings in progress owe to a place is kept as one sum, which serves only while they all owe the same. */
function requireEqualShares(model: Model, name: string, split: Split, placeIndex: Map<string, number>): void {
  const firing = placeIndex.get(split.firing) ?? -1;
  for (const [target, owed] of split.owed) {
    const start = model.transitions.find((transition) => transition.name === split.start);
    const output = start?.outputs.find(({ place }) => place === placeIndex.get(owed));
    if (!start || !output) continue;
    const { place, multiplicity } = output;
    const at: typeof multiplicity.at = (marking) => {
      const amount = multiplicity.at(marking);
      if (amount * marking[firing] === marking[place]) return amount;
      throw new SemiflowError(
        'not-applicable',
        `${name} can have firings in progress at once that owe different numbers of tokens to ${target}. Limit it to one firing with a self-loop place, or give that arc a fixed multiplicity.`,
        [name, target],
      );
    };
    output.multiplicity = { ...multiplicity, at };
  }
}

/** Starts at one instant are one step of the net, so `F` and `T` must not see the markings between them. */
function blindBetweenStarts(own: Model, model: Model): ModelMeasure[] {
  const rule = new FiringRule(model);
  const firable = new Int32Array(model.transitions.length);
  const flag = model.places.length - 1;
  const isBetweenStarts = (marking: Marking) =>
    marking[flag] === 1 && rule.findFirable(marking, firable) > 0 && firable[0] >= own.transitions.length;
  const blind = (term: Term): Term => {
    if (term.letter === 'X' || !isPassage(term)) return term;
    const { operand } = term;
    const at: typeof operand.at = (marking, dead) =>
      isBetweenStarts(marking as Marking) ? 0 : operand.at(marking, dead);
    return { ...term, operand: { ...operand, at, reads: [...model.places.keys()] } };
  };
  return own.measures.map((measure) => ({ ...measure, terms: measure.terms.map(blind) }));
}
