import type { Constraint, Sum } from '../../../numerics/lp/certified.ts';
import type { Limits } from '../../../numerics/lp/linearProgram.ts';

/**
 * `tokens`: a place's mean. `firings`: σ of the state equation. `enabled`: the probability that the transitions are.
 * `busy`: the mean number of clocks that each runs. `throughput`: of each, for a unit of its weight if it is immediate.
 * `flow`: tokens per unit of time along arcs that read the marking.
 */
export type VariableKind = 'tokens' | 'firings' | 'enabled' | 'busy' | 'throughput' | 'flow';

export type ConstraintKind =
  | 'state-equation'
  | 'flow-balance'
  | 'place-bound'
  | 'servers'
  | 'service-time'
  | 'little'
  | 'blocking'
  | 'synchronisation';

export interface LpVariable {
  kind: VariableKind;
  /** Transitions that are always enabled together share a variable, which fixes their routing. */
  nodes: string[];
}

export interface LpConstraint extends Constraint {
  kind: ConstraintKind;
  nodes: string[];
}

/** A linear program in the making, whose parts keep the names of the nodes that they come from. */
export class Ledger {
  readonly variables: LpVariable[] = [];
  readonly constraints: LpConstraint[] = [];

  variable(kind: VariableKind, nodes: string[]): number {
    return this.variables.push({ kind, nodes }) - 1;
  }

  require(kind: ConstraintKind, nodes: string[], terms: Sum, limits: Limits): LpConstraint {
    const constraint = { kind, nodes, terms: collected(terms), ...limits };
    if (constraint.terms.length) this.constraints.push(constraint);
    return constraint;
  }
}

export const times = (terms: Sum, factor: number): Sum => terms.map(([variable, a]) => [variable, a * factor]);

/** Terms that cancel but for rounding are dropped: what is left of them would force their variable to 0. */
function collected(terms: Sum): Sum {
  const totals = new Map<number, [number, number]>();
  for (const [variable, a] of terms) {
    const [total, size] = totals.get(variable) ?? [0, 0];
    totals.set(variable, [total + a, size + Math.abs(a)]);
  }
  return [...totals].flatMap(([variable, [total, size]]) =>
    Math.abs(total) > 4 * Number.EPSILON * size ? [[variable, total] as const] : [],
  );
}
