import type { Model } from '../../../core/net/model.ts';
import { immediatesOf } from '../../../core/structure/confusion.ts';
import { inhibitionsOf } from '../../../core/structure/extensions.ts';
import { ptNetOf } from '../../../core/structure/ptNet.ts';
import { demandsOf, stateEquationOf } from '../../../core/structure/stateEquation.ts';

const keyOf = (value: unknown) => JSON.stringify(value, (_, part) => (part instanceof Map ? [...part] : part));

/** All that the structure worker reads of a model, as plain data, with a key for each aspect that can change alone. */
export function subjectOf(model: Model) {
  const net = ptNetOf(model);
  const inhibitions = inhibitionsOf(model);
  const equation = stateEquationOf(model);
  const demands = demandsOf(model);
  const immediates = immediatesOf(model);
  const keys = {
    arcs: keyOf({ ...net, marking: undefined }),
    marking: keyOf(net.marking),
    inhibitions: keyOf(inhibitions),
    effects: keyOf(equation.effects),
    demands: keyOf(demands),
    immediates: keyOf(immediates),
  };
  return { net, inhibitions, equation, demands, immediates, keys };
}

export type Subject = ReturnType<typeof subjectOf>;

/** The parts of the analysis in the order in which they run, each with what it reads beside the arcs. */
const READS = {
  local: ['inhibitions'],
  algebra: [],
  pSemiflows: [],
  tSemiflows: [],
  rankTheorem: ['marking'],
  processes: ['marking'],
  confusion: ['marking', 'effects', 'immediates'],
  bounds: ['marking', 'effects'],
  siphons: [],
  traps: [],
  implicit: ['marking', 'effects', 'demands'],
} satisfies Record<string, (keyof Subject['keys'])[]>;

export type Part = keyof typeof READS;

export const PARTS = Object.keys(READS) as Part[];

/** These are tried briefly in their turn, and if that cuts them, at length after all the others. */
export const ENUMERATIONS: Part[] = ['pSemiflows', 'tSemiflows', 'siphons', 'traps'];

export function haveSameAnswer(part: Part, a: Subject, b: Subject): boolean {
  return a.keys.arcs === b.keys.arcs && READS[part].every((aspect) => a.keys[aspect] === b.keys[aspect]);
}
