import type { Expression } from '../../net/expressions/syntax.ts';
import type { Marking, Model, Quantity } from '../../net/model.ts';
import { latest, Trends } from './trends.ts';

/** By what is to be proved of an expression, the tokens from which it holds. */
const THRESHOLDS = {
  value: (trends: Trends, node: Expression) => trends.value(node)?.from,
  truth: (trends: Trends, node: Expression) => trends.truth(node)?.from,
  positive: positiveFrom,
};

/** A covering test asks the same in marking after marking. */
const known = new WeakMap<Quantity, Map<string, number>>();

/** Proves that a quantity stays as it is in a marking, however many tokens are added to the growing places. */
export class Permanence {
  constructor(
    private readonly model: Model,
    private readonly growingPlaces: readonly number[],
  ) {}

  keepsValue(quantity: Quantity, marking: Marking): boolean {
    return this.proves('value', quantity, marking);
  }

  keepsTruth(quantity: Quantity | undefined, marking: Marking): boolean {
    return this.proves('truth', quantity, marking);
  }

  /** For a rate or weight, which may change as long as it neither becomes nor leaves 0. */
  keepsSign(quantity: Quantity | undefined, marking: Marking): boolean {
    return this.proves('positive', quantity, marking) || this.proves('value', quantity, marking);
  }

  /** Trends follow one place, so nothing is proved of what reads two that grow. */
  private proves(claim: keyof typeof THRESHOLDS, quantity: Quantity | undefined, marking: Marking): boolean {
    const [place, second] = quantity?.reads.filter((read) => this.growingPlaces.includes(read)) ?? [];
    if (!quantity || place === undefined) return true;
    if (second !== undefined) return false;
    const thresholds = known.get(quantity) ?? new Map<string, number>();
    const key = `${claim} ${quantity.reads.map((read) => (read === place ? 'n' : marking[read]))}`;
    const from =
      thresholds.get(key) ??
      THRESHOLDS[claim](new Trends(this.model, place).at(marking), quantity.expression) ??
      Infinity;
    known.set(quantity, thresholds.set(key, from));
    return from <= marking[place];
  }
}

/** A rate may fall as 1 / n. One that falls as 2⁻ⁿ rounds to 0, which leaves a finite chain that is worth having. */
function positiveFrom(trends: Trends, node: Expression): number | undefined {
  const from = trends.exceeds(node, 0);
  if (from !== undefined || node.type !== 'binary') return from;
  if (node.operator !== '*' && !(node.operator === '/' && trends.trend(node.right))) return undefined;
  return latest([node.left, node.right].map((side) => ({ from: positiveFrom(trends, side) ?? NaN })));
}
