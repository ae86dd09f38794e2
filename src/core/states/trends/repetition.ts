import type { Marking, ModelArc, Quantity } from '../../net/model.ts';
import { addScaled, finalSign, signSettles } from '../../numerics/polynomial.ts';
import type { FiringRule } from '../firingRule.ts';
import { latest, type Settled, type Trends } from './trends.ts';

/** What about a transition never stops changing as the place fills. */
export type Unsettled = 'guard' | 'arc' | 'rate' | 'weight' | 'servers';

/**
 * The tokens in the place from which a transition always does the same: whether it is enabled, what it takes and gives,
 * how fast, and on how many clocks. `trends` must be at the marking.
 */
export function repeatsFrom(rule: FiringRule, t: number, marking: Marking, trends: Trends): number | Unsettled {
  if (rule.neverFires(t)) return 0;
  const { guard, weight, delay, servers, inputs, outputs, inhibitors } = rule.model.transitions[t];
  const settled = ({ expression }: Quantity) => trends.value(expression);
  const holds = ({ place, multiplicity }: ModelArc, wanted: boolean): Settled | undefined => {
    const needed = trends.trend(multiplicity.expression);
    if (!needed) return undefined;
    // Counts are whole, so half a token keeps the test clear of rounding.
    const surplus = addScaled(place === trends.place ? [0.5, 1] : [marking[place] + 0.5], needed.polynomial, -1);
    const from = Math.max(settled(multiplicity)?.from ?? needed.from, signSettles(surplus));
    return { from, value: Number(finalSign(surplus) > 0 === wanted) };
  };

  const rate = delay.type === 'exponential' ? delay.rate : undefined;
  const positive = [weight, rate].flatMap((quantity) => (quantity && trends.truth(quantity.expression)) ?? []);
  const guarded = guard ? [trends.truth(guard.expression)] : [];
  const arcs = [...inputs.map((arc) => holds(arc, true)), ...inhibitors.map((arc) => holds(arc, false))];
  const blocked = [...guarded, ...arcs, ...positive].flatMap((condition) =>
    condition?.value === 0 ? condition.from : [],
  );
  if (blocked.length) return Math.min(...blocked);

  const taken = inputs.map(({ place, multiplicity }) => ({ place, amount: settled(multiplicity) }));
  let [clocks, each] = [rule.immediate[t] ? 1 : servers, 0];
  for (const { place, amount } of taken) {
    if (place === trends.place) each = Math.max(each, Math.round(amount?.value ?? 0));
    else if (amount?.value) clocks = Math.min(clocks, Math.floor(marking[place] / Math.round(amount.value)));
  }
  const parts: [Unsettled, number | undefined][] = [
    ['guard', latest(guarded)],
    [
      'arc',
      latest([...arcs, ...taken.map(({ amount }) => amount), ...outputs.map((arc) => settled(arc.multiplicity))]),
    ],
    ['rate', rate ? settled(rate)?.from : 0],
    // A timed transition's weight matters only by being 0 or not.
    ['weight', (rule.immediate[t] ? settled(weight) : trends.truth(weight.expression))?.from],
    ['servers', each === 0 ? 0 : clocks < Infinity ? clocks * each : undefined],
  ];
  return parts.find(([, from]) => from === undefined)?.[0] ?? Math.max(...parts.map(([, from]) => from ?? 0));
}
