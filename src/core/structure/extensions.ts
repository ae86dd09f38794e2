import { keyOf } from '../net/expressions/syntax.ts';
import type { Model, ModelArc, ModelTransition } from '../net/model.ts';
import { dot, type Sparse, subtract } from '../numerics/integer/vector.ts';
import { weightsOf } from './ptNet.ts';

/** What a model has beyond its place/transition net, with the names of the nodes that have it. */
export interface Extensions {
  inhibitors: string[];
  /** Also rates and weights that are, or may become, 0. */
  guards: string[];
  /** Transitions that go before another with which they share an input place. */
  priorities: string[];
  capacities: string[];
  variableArcs: string[];
  /** Timed transitions that run several clocks at once. */
  servers: string[];
}

export function extensionsOf({ places, transitions }: Model): Extensions {
  const having = (test: (transition: ModelTransition) => boolean) => transitions.filter(test).map(({ name }) => name);
  const weakest = new Map<number, ModelTransition>();
  for (const transition of transitions) {
    for (const { place } of transition.inputs) {
      const rival = weakest.get(place);
      if (!rival || precedes(rival, transition)) weakest.set(place, transition);
    }
  }
  return {
    inhibitors: having(({ inhibitors }) => inhibitors.length > 0),
    guards: having(({ guard, delay, weight }) => {
      const speed = delay.type === 'exponential' ? delay.rate.constant : 1;
      return (guard !== undefined && !guard.constant) || !speed || !weight.constant;
    }),
    priorities: having((t) => t.inputs.some(({ place }) => precedes(t, weakest.get(place) ?? t))),
    capacities: places.filter(({ capacity }) => capacity < Infinity).map(({ name }) => name),
    variableArcs: having(hasVariableArc),
    servers: having(({ servers, delay }) => servers > 1 && delay.type !== 'immediate'),
  };
}

function precedes(a: ModelTransition, b: ModelTransition): boolean {
  return a.delay.type === 'immediate' && (b.delay.type !== 'immediate' || a.priority > b.priority);
}

function hasVariableArc({ inputs, outputs }: ModelTransition): boolean {
  return [...inputs, ...outputs].some(({ multiplicity }) => multiplicity.constant === undefined);
}

/** A firing's effect is a sum of multiples of these: one for the constant arcs, and one for each expression. */
export function partialEffects({ inputs, outputs }: ModelTransition): Sparse[] {
  const kindOf = ({ multiplicity }: ModelArc) =>
    multiplicity.constant === undefined ? keyOf(multiplicity.expression) : '';
  const ofKind = (arcs: ModelArc[], kind: string) => weightsOf(arcs.filter((arc) => kindOf(arc) === kind));
  return [...new Set([...inputs, ...outputs].map(kindOf))]
    .map((kind) => subtract(ofKind(outputs, kind), ofKind(inputs, kind)))
    .filter((effect) => effect.size > 0);
}

/** Gives, for a P-semiflow, the transitions whose marking-dependent arcs may break its conservation law. */
export function lawBreakers({ transitions }: Model): (semiflow: Sparse) => string[] {
  const suspects = transitions.filter(hasVariableArc).map((t) => ({ name: t.name, effects: partialEffects(t) }));
  return (semiflow) =>
    suspects
      .filter(({ effects }) => effects.some((effect) => dot(effect, (p) => semiflow.get(p)) !== 0n))
      .map(({ name }) => name);
}

export function constantWeights(arcs: ModelArc[]): Sparse {
  return weightsOf(arcs.filter(({ multiplicity }) => multiplicity.constant !== undefined));
}

/** By transition: the count at which each place inhibits it. Thresholds that read the marking are left out. */
export function inhibitionsOf({ transitions }: Model): Sparse[] {
  return transitions.map(({ inhibitors }) => constantWeights(inhibitors));
}
