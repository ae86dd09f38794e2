import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import type { Net } from '../../../core/net/schema.ts';
import type { Point } from '../../../core/studies/sweep/sweep.ts';
import type { Datum } from '../../ui/charts/marks.tsx';

export interface ResultChoice extends ResultRef {
  id: string;
  label: string;
}

const PREFIXES = { measure: '', transition: 'throughput of ', place: 'tokens in ' };

const choicesOf = (kind: ResultRef['kind'], items: { name: string }[]): ResultChoice[] =>
  items.map(({ name }) => ({ kind, name, id: `${kind} ${name}`, label: PREFIXES[kind] + name }));

/** Every result that a study can be about. The first is the likeliest to be wanted. */
export const resultChoices = (net: Pick<Net, 'measures' | 'transitions' | 'places'>) => [
  ...choicesOf('measure', net.measures),
  ...choicesOf('transition', net.transitions),
  ...choicesOf('place', net.places),
];

/** Those of the ids that still name something, or else the defaults. */
export function chosenOf<Choice extends { id: string }>(all: Choice[], ids: string[], defaults = all.slice(0, 1)) {
  const chosen = ids.flatMap((id) => all.find((choice) => choice.id === id) ?? []);
  return chosen.length ? chosen : defaults;
}

export function datumOf({ solution, error }: Omit<Point, 'parameters'>, result: ResultRef): Datum {
  if (!solution) return { reason: error?.message };
  return { ...(estimateOf(solution, result) ?? { reason: 'The method does not give it.' }), kind: solution.kind };
}

export function axisTitleOf([first, ...others]: ResultChoice[]): string {
  if (!others.length) return first.label;
  const kind = others.every(({ kind }) => kind === first.kind) ? first.kind : 'measure';
  return { measure: 'value', transition: 'throughput', place: 'mean tokens' }[kind];
}
