// Confusion: the outcome of a conflict between immediate transitions depends on when a concurrent one fires, and so on
// weights that look unrelated. The test is structural. It drops the cases that the state equation rules out.
import type { Model, ModelArc } from '../net/model.ts';
import { placesInExpressions } from '../net/model.ts';
import type { Listing } from '../numerics/integer/annullers.ts';
import { attempt } from '../numerics/integer/budget.ts';
import type { Sparse } from '../numerics/integer/vector.ts';
import type { Task } from '../task.ts';
import { algebraBudget } from './algebra.ts';
import { constantWeights, partialEffects } from './extensions.ts';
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

/** `first` conflicts with `rival`; `other` is concurrent with `first` or with what enables it, and may enable or disable `rival`. */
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
    const readOr = (arcs: ModelArc[]) => [...placesInExpressions(transition), ...arcs.map(({ place }) => place)];
    const wantsFewer = [...readOr(inhibitors), ...raises.filter((p) => places[p].capacity < Infinity)];
    const [needs, inhibitions] = [inputs, inhibitors].map(constantWeights);
    return { name, priority, needs, inhibitions, wantsMore: readOr(inputs), wantsFewer, raises, lowers };
  });
}

const meet = (a: number[], b: number[]) => a.some((p) => b.includes(p));
const mayDisable = (a: Immediate, b: Immediate) => meet(a.lowers, b.wantsMore) || meet(a.raises, b.wantsFewer);
const conflict = (a: Immediate, b: Immediate) => a !== b && (mayDisable(a, b) || mayDisable(b, a));
const areConcurrent = (a: Immediate, b: Immediate) => a !== b && a.priority === b.priority && !conflict(a, b);

/** Whether `a` may give `b` something that it lacks while the `given` tokens are there. */
function mayEnable(a: Immediate, b: Immediate, given: Sparse | undefined): boolean {
  const mayLack = (p: number) => b.wantsFewer.includes(p) || (b.needs.get(p) ?? Infinity) > (given?.get(p) ?? 0);
  return a !== b && (meet(a.raises.filter(mayLack), b.wantsMore) || meet(a.lowers, b.wantsFewer));
}

/** Those of one priority whose firing may enable `target`, at once or through firings of higher priority. */
function enablers(all: Immediate[], target: Immediate, priority: number, given?: Sparse): Immediate[] {
  const causes = new Set([target]);
  for (const effect of causes) {
    if (effect !== target && effect.priority <= priority) continue;
    for (const cause of all) if (mayEnable(cause, effect, effect === target ? given : undefined)) causes.add(cause);
  }
  return [...causes].filter((cause) => cause !== target && cause.priority === priority);
}

/** Each way in which `first` and `rival` could be confused, with the transitions that would be enabled together. */
function* suspects(all: Immediate[], first: Immediate, rival: Immediate) {
  for (const priority of new Set(all.map((t) => t.priority))) {
    if (priority > first.priority) continue;
    // Two transitions of a lower priority can decide the conflict too, by the order in which they set it up.
    const starters = priority === first.priority ? [first] : enablers(all, first, priority);
    for (const other of enablers(all, rival, priority, first.needs)) {
      for (const starter of starters) {
        if (areConcurrent(starter, other)) yield { other, effect: 'enables' as const, together: [starter, other] };
      }
    }
  }
  if (rival.priority !== first.priority) return;
  for (const other of all.slice(all.indexOf(first) + 1)) {
    if (areConcurrent(first, other) && conflict(other, rival)) {
      yield { other, effect: 'disables' as const, together: [first, rival, other] };
    }
  }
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
    const canMeet = async (group: Immediate[]) => {
      const needs = new Map<number, number>();
      for (const t of group) for (const [p, count] of t.needs) needs.set(p, Math.max(count, needs.get(p) ?? 0));
      const isInhibited = group.some((t) => [...t.inhibitions].some(([p, limit]) => (needs.get(p) ?? 0) >= limit));
      return !isInhibited && (await markings.above(needs)) !== undefined;
    };
    for (const first of all) {
      await budget.check();
      for (const rival of all.filter((t) => t.priority >= first.priority && conflict(first, t))) {
        budget.spend(all.length);
        await budget.check();
        const reported = new Set<Immediate>();
        for (const { other, effect, together } of suspects(all, first, rival)) {
          if (reported.has(other) || !(await canMeet(together))) continue;
          if (!(await canMeet([first, rival]))) break;
          reported.add(other);
          if (items.push({ first: first.name, rival: rival.name, other: other.name, effect }) > MOST) return false;
        }
      }
    }
    return true;
  });
  return { items: items.slice(0, MOST), complete: complete ?? false };
}
