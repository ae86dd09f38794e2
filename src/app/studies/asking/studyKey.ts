import { DRAWING_KEYS } from '../../store/compiled.ts';
import type { Study } from '../../workers/endpoints/studyEndpoints.ts';
import { Recent } from './recent.ts';

const numbers = new Recent<number>(32);
const numberOfList = new WeakMap<object, number>();
let lastNumber = 0;

/** Equal for lists that differ only in their drawing. Edits keep the lists that they leave alone, so it is cheap. */
function meaningOf(list: object[]): number {
  const known = numberOfList.get(list);
  if (known) return known;
  const text = JSON.stringify(list, (key, value) => (DRAWING_KEYS.has(key) ? undefined : value));
  const number = numbers.get(text) ?? numbers.set(text, ++lastNumber);
  numberOfList.set(list, number);
  return number;
}

/** Equal for two studies that have the same answers, given these values in place of the net's own. */
export function studyKey({ net, question }: Study, values?: ReadonlyMap<string, number>): string {
  const { places, transitions, arcs, measures, parameters, firing, untimed } = net;
  return JSON.stringify([
    [places, transitions, arcs, measures].map(meaningOf),
    parameters.map(({ name, value }) => [name, values?.get(name) ?? value]),
    firing,
    untimed,
    question,
  ]);
}

/** Like `studyKey`, for a study that gives these parameters values of its own. */
export const keyApartFrom = (study: Study, names: string[]) =>
  studyKey(study, new Map(names.map((name) => [name, NaN])));
