import type { Model, ModelTransition } from '../../../net/model.ts';
import { isTimed } from '../../../net/model.ts';
import { type Sparse, subtract } from '../../../numerics/integer/vector.ts';
import { constantWeights, partialEffects } from '../../../structure/extensions.ts';
import { degreeIn, structuralEnablingBounds, tokenBounds } from '../../../structure/groundwork/enablingBounds.ts';
import { neverFires, serversOf } from '../../../structure/groundwork/routedNet.ts';
import type { Task } from '../../../task.ts';
import type { Interval } from '../intervals.ts';

/** What is known of when a transition is enabled, and of what it does. */
export interface Enabling {
  /** By place: the fewest tokens with which it can be enabled. */
  needs: Sparse;
  /** By place: the most tokens with which it can be enabled, from inhibitor arcs and capacities. */
  ceilings: Sparse;
  /** Its needs and ceilings are all that it waits for. */
  isPlain: boolean;
  /** What its constant arcs change, and the directions in which the others do. */
  effect: Sparse;
  variableEffects: Sparse[];
  /** The most clocks that it runs at once; 0 if it never fires. */
  clocks: number;
}

export interface Enablings {
  transitions: Enabling[];
  /** By place: its tokens in tangible markings. */
  tokens: Interval[];
}

function enablingOf(transition: ModelTransition, { places }: Model): Enabling {
  const { inputs, outputs, inhibitors, guard, weight } = transition;
  const varying = (arcs: typeof inputs) => arcs.filter(({ multiplicity }) => multiplicity.constant === undefined);
  const needs = constantWeights(inputs);
  const effect = subtract(constantWeights(outputs), needs);
  const unknown = new Set(varying([...inputs, ...outputs]).map(({ place }) => place));
  const ceilings = new Map<number, number>();
  const limit = (p: number, most: number) => ceilings.set(p, Math.min(most, ceilings.get(p) ?? Infinity));
  for (const { place, multiplicity } of inhibitors) {
    if (multiplicity.constant !== undefined) limit(place, multiplicity.constant - 1);
  }
  for (const [p, gain] of effect) {
    if (gain > 0 && places[p].capacity < Infinity && !unknown.has(p)) limit(p, places[p].capacity - gain);
  }
  const isOpen = ({ place }: (typeof inputs)[number]) => places[place].capacity === Infinity;
  const isPlain =
    !varying([...inputs, ...inhibitors]).length &&
    varying(outputs).every(isOpen) &&
    [guard, weight].every((quantity) => !quantity || quantity.constant !== undefined);
  const isShut = neverFires(transition) || [...ceilings].some(([p, most]) => most < (needs.get(p) ?? 0));
  const variableEffects = partialEffects({ ...transition, inputs: varying(inputs), outputs: varying(outputs) });
  const clocks = isShut ? 0 : isTimed(transition) ? serversOf(transition) : 1;
  return { needs, ceilings, isPlain, effect, variableEffects, clocks };
}

export const effectsOf = ({ clocks, effect, variableEffects }: Enabling) =>
  clocks ? [effect, ...variableEffects] : [];

export async function enablingsOf(model: Model, task: Task): Promise<Enablings> {
  const transitions = model.transitions.map((transition) => enablingOf(transition, model));
  const marking = model.places.map(({ tokens }) => tokens);
  const equation = { marking, effects: transitions.flatMap(effectsOf) };

  // A place holds no more than what fills it leaves behind, and no fewer than at the start if nothing takes from it.
  const [filled, least] = [[...marking], [...marking]];
  for (const enabling of transitions) {
    for (const effect of effectsOf(enabling)) {
      for (const [p, change] of effect) {
        const isSole = !enabling.variableEffects.some((other) => other.has(p));
        if (change < 0) least[p] = 0;
        else filled[p] = Math.max(filled[p], (isSole ? (enabling.ceilings.get(p) ?? Infinity) : Infinity) + change);
      }
    }
  }
  const most = (await tokenBounds(equation, task)).map((bound, p) =>
    Math.min(bound, filled[p], model.places[p].capacity),
  );
  const clocks = await structuralEnablingBounds(
    equation,
    transitions.map(({ needs }) => needs),
    transitions.map((t) => Math.min(t.clocks, degreeIn(most, t.needs))),
    task,
  );

  const tokens = most.map((upper, p) => ({ lower: least[p], upper }));
  transitions.forEach((enabling, t) => {
    const isBarred = [...enabling.ceilings].some(([p, ceiling]) => ceiling < least[p]);
    enabling.clocks = isBarred ? 0 : clocks[t];
    if (isTimed(model.transitions[t]) || !enabling.clocks) return;
    // Time never passes while an immediate transition is enabled.
    const wait = soleNeed(enabling, most, least);
    if (wait) tokens[wait.place].upper = Math.min(tokens[wait.place].upper, wait.count - 1);
  });
  return { transitions, tokens };
}

/** The one place for which a transition waits, if the others always allow it. */
function soleNeed({ isPlain, needs, ceilings }: Enabling, most: number[], least: number[]) {
  const open = [...needs].filter(([p, count]) => least[p] < count);
  const isFree = isPlain && open.length === 1 && [...ceilings].every(([p, ceiling]) => most[p] <= ceiling);
  return isFree ? { place: open[0][0], count: open[0][1] } : undefined;
}
