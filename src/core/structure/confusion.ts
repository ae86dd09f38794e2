// Confusion: the outcome of a conflict between immediate transitions depends on when a concurrent one fires, and so on
// weights that look unrelated. The test is structural. It drops the cases that the state equation rules out.
import type { Model, ModelArc } from '../net/model.ts';
import type { Listing } from '../numerics/integer/annullers.ts';
import { attempt } from '../numerics/integer/budget.ts';
import type { Sparse } from '../numerics/integer/vector.ts';
import type { Task } from '../task.ts';
import { algebraBudget } from './algebra.ts';
import { constantWeights, partialEffects, placesRead } from './extensions.ts';
import { potentialMarkings, type StateEquation } from './stateEquation.ts';

const MOST = 50;

/** How an immediate transition depends on places and acts on them. */
export interface Immediate {
  name: string;
  priority: number;
  needs: Sparse;
  inhibitions: Sparse;
  /** Places in which more tokens, or fewer, may enable it. */
  wantsMore: number[];
  wantsFewer: number[];
  raises: number[];
  lowers: number[];
}

/** `first` conflicts with `rival`. `other` is concurrent with `first`, and may enable or disable `rival`. */
export interface Confusion {
  first: string;
  rival: string;
  other: string;
  effect: 'enables' | 'disables';
}

export function immediatesOf({ places, transitions }: Model): Immediate[] {
  return transitions.flatMap((transition) => {
    const { name, priority, delay, inputs, inhibitors } = transition;
    if (delay.type !== 'immediate') return [];
    const changes = partialEffects(transition).flatMap((effect) => [...effect]);
    const [raises, lowers] = [1, -1].map((sign) => changes.flatMap(([p, change]) => (change * sign > 0 ? p : [])));
    const readOr = (arcs: ModelArc[]) => [...placesRead(transition), ...arcs.map(({ place }) => place)];
    const wantsFewer = [...readOr(inhibitors), ...raises.filter((p) => places[p].capacity < Infinity)];
    const [needs, inhibitions] = [inputs, inhibitors].map(constantWeights);
    return { name, priority, needs, inhibitions, wantsMore: readOr(inputs), wantsFewer, raises, lowers };
  });
}

const meet = (a: number[], b: number[]) => a.some((p) => b.includes(p));
const mayDisable = (a: Immediate, b: Immediate) => meet(a.lowers, b.wantsMore) || meet(a.raises, b.wantsFewer);
const conflict = (a: Immediate, b: Immediate) => a !== b && (mayDisable(a, b) || mayDisable(b, a));

/** Whether `a` may give `b` something that it can lack while `enabled` is enabled. */
function mayEnable(a: Immediate, b: Immediate, enabled: Immediate): boolean {
  const mayLack = (p: number) => b.wantsFewer.includes(p) || (b.needs.get(p) ?? Infinity) > (enabled.needs.get(p) ?? 0);
  return a !== b && (meet(a.raises.filter(mayLack), b.wantsMore) || meet(a.lowers, b.wantsFewer));
}

/** Those of the priority of `first` whose firing may enable `rival`, at once or through firings of higher priority. */
function enablers(all: Immediate[], rival: Immediate, first: Immediate): Immediate[] {
  const causes = new Set([rival]);
  for (const effect of causes) {
    if (effect !== rival && effect.priority <= first.priority) continue;
    for (const cause of all) if (mayEnable(cause, effect, first)) causes.add(cause);
  }
  return [...causes].filter((cause) => cause !== rival && cause.priority === first.priority);
}

export async function findConfusion(
  all: Immediate[],
  equation: StateEquation,
  task: Task,
): Promise<Listing<Confusion>> {
  const items: Confusion[] = [];
  if (all.length < 3) return { items, complete: true };
  const budget = algebraBudget(task);
  const complete = await attempt(async () => {
    const markings = await potentialMarkings(equation, budget);
    const canMeet = async (...group: Immediate[]) => {
      const needs = new Map<number, number>();
      for (const t of group) for (const [p, count] of t.needs) needs.set(p, Math.max(count, needs.get(p) ?? 0));
      const isInhibited = group.some((t) => [...t.inhibitions].some(([p, limit]) => (needs.get(p) ?? 0) >= limit));
      return !isInhibited && (await markings.above(needs)) !== undefined;
    };
    for (const [index, first] of all.entries()) {
      await budget.check();
      const isConcurrent = (other: Immediate) => other !== first && !conflict(first, other);
      for (const rival of all.filter((t) => t.priority >= first.priority && conflict(first, t))) {
        budget.spend(all.length);
        await budget.check();
        const report = (other: Immediate, effect: Confusion['effect']) =>
          items.push({ first: first.name, rival: rival.name, other: other.name, effect });
        const helpers = enablers(all, rival, first).filter(isConcurrent);
        const peers = rival.priority === first.priority ? all.slice(index + 1) : [];
        const foes = peers.filter((t) => t.priority === first.priority && conflict(t, rival) && isConcurrent(t));
        if (!helpers.length && !foes.length) continue;
        if (!(await canMeet(first, rival))) continue;
        for (const other of helpers) if (await canMeet(first, other)) report(other, 'enables');
        for (const other of foes)
          if (!helpers.includes(other) && (await canMeet(first, rival, other))) report(other, 'disables');
        if (items.length > MOST) return false;
      }
    }
    return true;
  });
  return { items: items.slice(0, MOST), complete: complete ?? false };
}
